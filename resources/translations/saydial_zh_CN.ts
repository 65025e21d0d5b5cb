<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>Banner</name>
    <message>
        <source>Dismiss</source>
        <translation>关闭提示</translation>
    </message>
</context>
<context>
    <name>Browser</name>
    <message>
        <source>Search</source>
        <translation>搜索</translation>
    </message>
    <message>
        <source>Search the phrases</source>
        <translation>搜索短语</translation>
    </message>
    <message>
        <source>Category</source>
        <translation>类别</translation>
    </message>
    <message>
        <source>With a category chosen, only its phrases are recognised.</source>
        <translation>选定类别后，只识别该类别中的短语。</translation>
    </message>
    <message>
        <source>No phrase has these words.</source>
        <translation>没有包含这些词的短语。</translation>
    </message>
    <message>
        <source>Click the star beside a phrase to keep it here.</source>
        <translation>点击短语旁的星标，即可收藏到这里。</translation>
    </message>
    <message>
        <source>There are no phrases here yet.</source>
        <translation>这里还没有短语。</translation>
    </message>
    <message>
        <source>All categories</source>
        <translation>全部类别</translation>
    </message>
    <message>
        <source>Favourites</source>
        <translation>收藏</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>播放</translation>
    </message>
    <message>
        <source>Favourite</source>
        <translation>收藏</translation>
    </message>
    <message>
        <source>A translator has reviewed this</source>
        <translation>已由译员审校</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>编辑…</translation>
    </message>
</context>
<context>
    <name>CallList</name>
    <message>
        <source>Placed</source>
        <translation>已拨出</translation>
    </message>
    <message>
        <source>Opened on the phone</source>
        <translation>已在手机上打开</translation>
    </message>
    <message>
        <source>Practice</source>
        <translation>练习</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>失败</translation>
    </message>
</context>
<context>
    <name>CallsSection</name>
    <message>
        <source>Calls</source>
        <translation>通话</translation>
    </message>
    <message>
        <source>This computer&apos;s calling app</source>
        <translation>本机的通话应用</translation>
    </message>
    <message>
        <source>SIP, through baresip</source>
        <translation>SIP（通过 baresip）</translation>
    </message>
    <message>
        <source>A phone over Bluetooth</source>
        <translation>蓝牙连接的手机</translation>
    </message>
    <message>
        <source>Android, by KDE Connect</source>
        <translation>安卓手机（KDE Connect）</translation>
    </message>
    <message>
        <source>Android, by adb</source>
        <translation>安卓手机（adb）</translation>
    </message>
    <message>
        <source>Practice: place no calls</source>
        <translation>练习：不实际拨打</translation>
    </message>
    <message>
        <source>Never rely on Saydial for emergency calls.</source>
        <translation>切勿依赖 Saydial 拨打紧急电话。</translation>
    </message>
    <message>
        <source>Place calls with</source>
        <translation>拨打方式</translation>
    </message>
    <message>
        <source>The only one connected</source>
        <translation>唯一已连接的手机</translation>
    </message>
    <message>
        <source>Control address</source>
        <translation>控制地址</translation>
    </message>
    <message>
        <source>As in baresip&apos;s ctrl_tcp_listen.</source>
        <translation>与 baresip 的 ctrl_tcp_listen 一致。</translation>
    </message>
    <message>
        <source>Phone</source>
        <translation>手机</translation>
    </message>
    <message>
        <source>Needed only if several are connected.</source>
        <translation>仅在连接了多部手机时需要填写。</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>测试</translation>
    </message>
    <message>
        <source>Test the connection</source>
        <translation>测试连接</translation>
    </message>
    <message>
        <source>Nobody is called.</source>
        <translation>不会拨打任何电话。</translation>
    </message>
    <message>
        <source>{seconds} s</source>
        <translation>{seconds} 秒</translation>
    </message>
    <message>
        <source>Time to cancel</source>
        <translation>可取消的时间</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>The countdown before each call.</source>
        <translation>每次拨打前的倒计时。</translation>
    </message>
    <message>
        <source>Country or region</source>
        <translation>国家或地区</translation>
    </message>
    <message>
        <source>Same as the system</source>
        <translation>跟随系统</translation>
    </message>
    <message>
        <source>For numbers without a country code.</source>
        <translation>用于不带国际区号的号码。</translation>
    </message>
    <message>
        <source>This computer&apos;s messaging app</source>
        <translation>本机的短信应用</translation>
    </message>
    <message>
        <source>Copy to the clipboard</source>
        <translation>复制到剪贴板</translation>
    </message>
    <message>
        <source>Send messages with</source>
        <translation>短信发送方式</translation>
    </message>
    <message>
        <source>KDE Connect only opens the phone&apos;s keypad: you press Call there.</source>
        <translation>KDE Connect 只会打开手机的拨号盘，需要您在手机上按呼叫键。</translation>
    </message>
    <message>
        <source>Testing…</source>
        <translation>正在测试…</translation>
    </message>
</context>
<context>
    <name>ColumnDialog</name>
    <message>
        <source>What is in each column?</source>
        <translation>各列分别是什么内容？</translation>
    </message>
    <message>
        <source>The first contact is in row</source>
        <translation>第一位联系人所在的行</translation>
    </message>
    <message>
        <source>Choose at least a name and a phone number.</source>
        <translation>请至少选择姓名和电话号码。</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>导入</translation>
    </message>
    <message>
        <source>Phone: {label}</source>
        <translation>电话：{label}</translation>
    </message>
    <message>
        <source>Ignore</source>
        <translation>忽略</translation>
    </message>
    <message>
        <source>Full name</source>
        <translation>姓名</translation>
    </message>
    <message>
        <source>First name</source>
        <translation>名</translation>
    </message>
    <message>
        <source>Last name</source>
        <translation>姓</translation>
    </message>
    <message>
        <source>Company</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>Nickname</source>
        <translation>昵称</translation>
    </message>
    <message>
        <source>Pronunciation</source>
        <translation>读音</translation>
    </message>
    <message>
        <source>Label of the phone</source>
        <translation>号码标签</translation>
    </message>
    <message>
        <source>Extension</source>
        <translation>分机号</translation>
    </message>
    <message>
        <source>Column {number}</source>
        <translation>第 {number} 列</translation>
    </message>
</context>
<context>
    <name>ContactDetails</name>
    <message>
        <source>Contact details</source>
        <translation>联系人详情</translation>
    </message>
    <message>
        <source>{count} contacts selected</source>
        <translation>已选择 {count} 位联系人</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>No number yet. Edit to add one.</source>
        <translation>还没有号码，可在编辑中添加。</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>编辑</translation>
    </message>
    <message>
        <source>Remove from favourites</source>
        <translation>取消收藏</translation>
    </message>
    <message>
        <source>Add to favourites</source>
        <translation>加入收藏</translation>
    </message>
    <message>
        <source>{label} · default</source>
        <translation>{label} · 默认</translation>
    </message>
    <message>
        <source>Call</source>
        <translation>呼叫</translation>
    </message>
    <message>
        <source>Call {name}, {label}, {number}</source>
        <translation>呼叫{name}，{label}，{number}</translation>
    </message>
    <message>
        <source>By voice</source>
        <translation>语音呼叫</translation>
    </message>
    <message>
        <source>Nicknames</source>
        <translation>昵称</translation>
    </message>
    <message>
        <source>Pronunciation</source>
        <translation>读音</translation>
    </message>
    <message>
        <source>If this name is misheard, give it a nickname or a pronunciation.</source>
        <translation>如果这个名字常被听错，可以添加昵称或读音。</translation>
    </message>
</context>
<context>
    <name>ContactEditor</name>
    <message>
        <source>Edit contact</source>
        <translation>编辑联系人</translation>
    </message>
    <message>
        <source>New contact</source>
        <translation>新建联系人</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>称谓</translation>
    </message>
    <message>
        <source>Middle name</source>
        <translation>中间名</translation>
    </message>
    <message>
        <source>Suffix</source>
        <translation>姓名后缀</translation>
    </message>
    <message>
        <source>First name</source>
        <translation>名</translation>
    </message>
    <message>
        <source>Last name</source>
        <translation>姓</translation>
    </message>
    <message>
        <source>Company</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>Numbers</source>
        <translation>号码</translation>
    </message>
    <message>
        <source>Nicknames</source>
        <translation>昵称</translation>
    </message>
    <message>
        <source>Other names to call by, separated by commas</source>
        <translation>其他称呼，用逗号分隔</translation>
    </message>
    <message>
        <source>Pronunciation</source>
        <translation>读音</translation>
    </message>
    <message>
        <source>The whole name as it sounds, or in pinyin: shi vawn, shan4 wei3</source>
        <translation>全名的拼音或读法，如 shan4 wei3、shi vawn</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
</context>
<context>
    <name>ContactList</name>
    <message>
        <source>Contacts</source>
        <translation>联系人</translation>
    </message>
</context>
<context>
    <name>ContactModel</name>
    <message>
        <source>Favourite</source>
        <translation>收藏</translation>
    </message>
    <message>
        <source>No number to call</source>
        <translation>没有可拨打的号码</translation>
    </message>
</context>
<context>
    <name>ContactNicknames</name>
    <message>
        <source>Record a nickname…</source>
        <translation>录制昵称…</translation>
    </message>
    <message>
        <source>Say a nickname on its own, in any language. If the name itself is misheard, say the name.</source>
        <translation>请单独说出昵称，任何语言都可以。如果是姓名本身常被听错，就说姓名。</translation>
    </message>
</context>
<context>
    <name>ContactsPage</name>
    <message>
        <source>Contacts</source>
        <translation>联系人</translation>
    </message>
    <message>
        <source>Deleted {name}.</source>
        <translation>已删除{name}。</translation>
    </message>
    <message>
        <source>Deleted {count} contacts.</source>
        <translation>已删除 {count} 位联系人。</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>撤销</translation>
    </message>
    <message>
        <source>The deletion was undone.</source>
        <translation>已撤销删除。</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>导出…</translation>
    </message>
    <message>
        <source>Follow a vCard file…</source>
        <translation>同步 vCard 文件…</translation>
    </message>
    <message>
        <source>Follow a folder of vCards…</source>
        <translation>同步 vCard 文件夹…</translation>
    </message>
    <message>
        <source>Export and follow</source>
        <translation>导出与同步</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>导入…</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>添加</translation>
    </message>
    <message>
        <source>Search by name, pinyin, company or number</source>
        <translation>按姓名、拼音、单位或号码搜索</translation>
    </message>
    <message>
        <source>Search contacts</source>
        <translation>搜索联系人</translation>
    </message>
    <message>
        <source>Favourites</source>
        <translation>收藏</translation>
    </message>
    <message>
        <source>No contacts yet</source>
        <translation>还没有联系人</translation>
    </message>
    <message>
        <source>Export a vCard or CSV file from your phone, Google Contacts, Outlook or Thunderbird, then import it or drop it here. It stays on this computer.</source>
        <translation>从手机、Google 通讯录、Outlook 或 Thunderbird 导出 vCard 或 CSV 文件，再导入或拖到这里。数据只保存在本机。</translation>
    </message>
    <message>
        <source>Add one by hand</source>
        <translation>手动添加</translation>
    </message>
    <message>
        <source>Nobody matches</source>
        <translation>没有匹配的联系人</translation>
    </message>
    <message>
        <source>Try fewer letters.</source>
        <translation>试试少输入几个字。</translation>
    </message>
    <message>
        <source>No favourites yet</source>
        <translation>还没有收藏</translation>
    </message>
    <message>
        <source>Mark a contact with the star to find it here.</source>
        <translation>给联系人加上星标，就能在这里找到。</translation>
    </message>
</context>
<context>
    <name>ConversationView</name>
    <message>
        <source>Say a phrase, or click one</source>
        <translation>说出或点击一条短语</translation>
    </message>
    <message>
        <source>The other person hears it and reads it in their language.</source>
        <translation>对方会听到并看到自己语言的译文。</translation>
    </message>
    <message>
        <source>You can also say {commands}.</source>
        <translation>您还可以说{commands}。</translation>
    </message>
    <message>
        <source>Phrases and conversation</source>
        <translation>短语与对话</translation>
    </message>
    <message>
        <source>Phrases</source>
        <translation>短语</translation>
    </message>
    <message>
        <source>Conversation</source>
        <translation>对话</translation>
    </message>
    <message>
        <source>That is not in the phrasebook</source>
        <translation>短语手册中没有这句话</translation>
    </message>
    <message>
        <source>These are the nearest.</source>
        <translation>以下是最接近的短语。</translation>
    </message>
    <message>
        <source>Try other words, or search the list.</source>
        <translation>请换个说法，或在列表中搜索。</translation>
    </message>
    <message>
        <source>Text (*.txt);;Spreadsheet (*.csv)</source>
        <translation>文本 (*.txt);;电子表格 (*.csv)</translation>
    </message>
    <message>
        <source>Export the conversation</source>
        <translation>导出对话</translation>
    </message>
    <message>
        <source>The conversation was exported.</source>
        <translation>已导出对话。</translation>
    </message>
</context>
<context>
    <name>DataSection</name>
    <message>
        <source>Your data</source>
        <translation>您的数据</translation>
    </message>
    <message>
        <source>Backup</source>
        <translation>备份</translation>
    </message>
    <message>
        <source>Back up…</source>
        <translation>备份…</translation>
    </message>
    <message>
        <source>Restore…</source>
        <translation>恢复…</translation>
    </message>
    <message>
        <source>Contacts, calls, phrase sets, recordings and settings, in one file.</source>
        <translation>把联系人、通话记录、短语集、录音和设置存为一个文件。</translation>
    </message>
    <message>
        <source>Nothing leaves this computer. It is all in {folder}</source>
        <translation>数据不会离开本机，全部保存在 {folder}</translation>
    </message>
    <message>
        <source>Erase everything</source>
        <translation>清除全部数据</translation>
    </message>
    <message>
        <source>Erase…</source>
        <translation>清除…</translation>
    </message>
    <message>
        <source>Back up</source>
        <translation>备份</translation>
    </message>
    <message>
        <source>Backed up to {path}</source>
        <translation>已备份到 {path}</translation>
    </message>
    <message>
        <source>Backing up…</source>
        <translation>正在备份…</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>恢复</translation>
    </message>
    <message>
        <source>Replace your data with this backup?</source>
        <translation>要用此备份替换现有数据吗？</translation>
    </message>
    <message>
        <source>A copy of the present data is kept in the backups folder.</source>
        <translation>现有数据的副本会保存在 backups 文件夹中。</translation>
    </message>
    <message>
        <source>The backup was restored.</source>
        <translation>已从备份恢复。</translation>
    </message>
    <message>
        <source>Contacts, calls, your phrase sets, recordings, settings and automatic backups will be deleted. This cannot be undone.</source>
        <translation>联系人、通话记录、您的短语集、录音、设置和自动备份都将被删除，且无法撤销。</translation>
    </message>
    <message>
        <source>Everything was erased.</source>
        <translation>已清除全部数据。</translation>
    </message>
    <message>
        <source>Erase everything?</source>
        <translation>要清除全部数据吗？</translation>
    </message>
    <message>
        <source>Saydial backups (*.zip *.db)</source>
        <translation>Saydial 备份 (*.zip *.db)</translation>
    </message>
</context>
<context>
    <name>DialPage</name>
    <message>
        <source>Dial</source>
        <translation>拨号</translation>
    </message>
    <message>
        <source>What can I say?</source>
        <translation>我可以说什么？</translation>
    </message>
    <message>
        <source>Say your wake phrase, or tap to talk</source>
        <translation>说出唤醒词，或点按后说话</translation>
    </message>
    <message>
        <source>Say “{phrase}”, or tap to talk</source>
        <translation>说“{phrase}”，或点按后说话</translation>
    </message>
    <message>
        <source>Hold or tap, and say who to call</source>
        <translation>按住或点按，说出要呼叫的人</translation>
    </message>
    <message>
        <source>Import contacts</source>
        <translation>导入联系人</translation>
    </message>
    <message>
        <source>Practice mode, with sample contacts. No call is placed.</source>
        <translation>练习模式，使用示例联系人，不会实际拨打。</translation>
    </message>
    <message>
        <source>Choose how to call</source>
        <translation>选择拨打方式</translation>
    </message>
    <message>
        <source>Practice mode. No call is placed.</source>
        <translation>练习模式，不会实际拨打。</translation>
    </message>
    <message>
        <source>There are no contacts yet, so only numbers can be dialed.</source>
        <translation>还没有联系人，目前只能按号码拨打。</translation>
    </message>
</context>
<context>
    <name>DraftEditor</name>
    <message>
        <source>Other words</source>
        <translation>其他候选词</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>短信</translation>
    </message>
    <message>
        <source>Speak or type your message</source>
        <translation>说出或输入短信内容</translation>
    </message>
    <message>
        <source>(leave out)</source>
        <translation>（删去）</translation>
    </message>
</context>
<context>
    <name>Errors</name>
    <message>
        <source>Something went wrong: {cause}</source>
        <translation>出现错误：{cause}</translation>
    </message>
</context>
<context>
    <name>Findings</name>
    <message>
        <source>Check</source>
        <translation>检查</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>Problems found: {count}</source>
        <translation>发现 {count} 个问题</translation>
    </message>
    <message>
        <source>Choose one to open its phrase in the editor.</source>
        <translation>选择一项，即可在编辑器中打开对应短语。</translation>
    </message>
    <message>
        <source>No {language} translation: “{text}”</source>
        <translation>缺少{language}译文：“{text}”</translation>
    </message>
    <message>
        <source>No {language} recording: “{text}”</source>
        <translation>缺少{language}录音：“{text}”</translation>
    </message>
    <message>
        <source>Damaged {language} recording: “{text}”</source>
        <translation>{language}录音已损坏：“{text}”</translation>
    </message>
    <message>
        <source>Cannot be pronounced in {language}: “{text}”</source>
        <translation>无法用{language}读出：“{text}”</translation>
    </message>
    <message>
        <source>Sound too alike: “{text}” and “{other}”</source>
        <translation>发音过于相近：“{text}”和“{other}”</translation>
    </message>
</context>
<context>
    <name>FollowStatus</name>
    <message>
        <source>Report</source>
        <translation>报告</translation>
    </message>
    <message>
        <source>Stop following</source>
        <translation>停止同步</translation>
    </message>
    <message>
        <source>Following {file}. Some of it was skipped.</source>
        <translation>正在同步 {file}，部分内容已跳过。</translation>
    </message>
    <message>
        <source>Following {file}</source>
        <translation>正在同步 {file}</translation>
    </message>
</context>
<context>
    <name>Form</name>
    <message>
        <source>Category</source>
        <translation>类别</translation>
    </message>
    <message>
        <source>Answer buttons</source>
        <translation>回答按钮</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Yes, no, don&apos;t know</source>
        <translation>是、不是、不知道</translation>
    </message>
    <message>
        <source>A number</source>
        <translation>数字</translation>
    </message>
    <message>
        <source>A text can hold these slots: {names}</source>
        <translation>文本中可使用这些可变项：{names}</translation>
    </message>
</context>
<context>
    <name>FullScreenView</name>
    <message>
        <source>Translation</source>
        <translation>译文</translation>
    </message>
    <message>
        <source>Repeat</source>
        <translation>重播</translation>
    </message>
    <message>
        <source>Slower</source>
        <translation>慢速</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Listening…</source>
        <translation>正在听…</translation>
    </message>
</context>
<context>
    <name>HandsFree</name>
    <message>
        <source>Hands-free is off: {reason}</source>
        <translation>语音唤醒已关闭：{reason}</translation>
    </message>
</context>
<context>
    <name>HandsFreeSection</name>
    <message>
        <source>Hands-free</source>
        <translation>语音唤醒</translation>
    </message>
    <message>
        <source>Listen for a wake phrase</source>
        <translation>等待唤醒词</translation>
    </message>
    <message>
        <source>Say the phrase, wait for the tone, then speak. The microphone stays on.</source>
        <translation>说出唤醒词，听到提示音后再说话。麦克风会一直开启。</translation>
    </message>
    <message>
        <source>Wake phrase</source>
        <translation>唤醒词</translation>
    </message>
    <message>
        <source>Longer ones wake it less by mistake.</source>
        <translation>唤醒词越长，越不容易误唤醒。</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>录制</translation>
    </message>
    <message>
        <source>Record a wake phrase</source>
        <translation>录制唤醒词</translation>
    </message>
    <message>
        <source>In any language.</source>
        <translation>任何语言都可以。</translation>
    </message>
    <message>
        <source>Your recorded wake phrase is in use.</source>
        <translation>正在使用您录制的唤醒词。</translation>
    </message>
    <message>
        <source>Use the typed one</source>
        <translation>改用输入的唤醒词</translation>
    </message>
    <message>
        <source>Say your wake phrase.</source>
        <translation>请说出您的唤醒词。</translation>
    </message>
    <message>
        <source>Say it once more, in the same way.</source>
        <translation>请用同样的方式再说一遍。</translation>
    </message>
    <message>
        <source>No speech was heard.</source>
        <translation>没有听到说话声。</translation>
    </message>
</context>
<context>
    <name>HistoryPage</name>
    <message>
        <source>History</source>
        <translation>通话记录</translation>
    </message>
    <message>
        <source>Calls</source>
        <translation>通话</translation>
    </message>
    <message>
        <source>No calls yet</source>
        <translation>还没有通话记录</translation>
    </message>
    <message>
        <source>The calls you place appear here, and are kept only on this computer.</source>
        <translation>您拨出的电话会显示在这里，记录只保存在本机。</translation>
    </message>
    <message>
        <source>Make a call</source>
        <translation>去拨号</translation>
    </message>
    <message>
        <source>Clear all</source>
        <translation>全部清空</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Call again</source>
        <translation>再次呼叫</translation>
    </message>
    <message>
        <source>Clear the call history?</source>
        <translation>要清空通话记录吗？</translation>
    </message>
    <message>
        <source>This cannot be undone.</source>
        <translation>此操作无法撤销。</translation>
    </message>
</context>
<context>
    <name>InterfaceSection</name>
    <message>
        <source>Look and sound</source>
        <translation>外观与声音</translation>
    </message>
    <message>
        <source>Same as the system</source>
        <translation>跟随系统</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>浅色</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>深色</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>主题</translation>
    </message>
    <message>
        <source>Interface language</source>
        <translation>界面语言</translation>
    </message>
    <message>
        <source>Sounds</source>
        <translation>提示音</translation>
    </message>
    <message>
        <source>Short tones for listening, understood and not understood.</source>
        <translation>开始听、听懂和没听懂时发出简短的提示音。</translation>
    </message>
    <message>
        <source>Speak names and questions</source>
        <translation>朗读姓名和问题</translation>
    </message>
    <message>
        <source>With the system&apos;s voice.</source>
        <translation>使用系统语音。</translation>
    </message>
    <message>
        <source>This system has no speech service. Install speech-dispatcher.</source>
        <translation>本系统没有语音服务，请安装 speech-dispatcher。</translation>
    </message>
</context>
<context>
    <name>ItemList</name>
    <message>
        <source>Phrases or slot values</source>
        <translation>短语或可变项取值</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>搜索</translation>
    </message>
    <message>
        <source>Search this set</source>
        <translation>在此短语集中搜索</translation>
    </message>
    <message>
        <source>Phrases</source>
        <translation>短语</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>添加</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Values for {slot}</source>
        <translation>{slot} 的取值</translation>
    </message>
</context>
<context>
    <name>LanguageFields</name>
    <message>
        <source>The text in {language}</source>
        <translation>{language}文本</translation>
    </message>
    <message>
        <source>In Latin letters (optional)</source>
        <translation>拉丁字母注音（可选）</translation>
    </message>
    <message>
        <source>{language} in Latin letters</source>
        <translation>{language}的拉丁字母注音</translation>
    </message>
    <message>
        <source>Other ways to say it, one on each line</source>
        <translation>其他说法，每行一条</translation>
    </message>
    <message>
        <source>Other ways to say it in {language}</source>
        <translation>{language}的其他说法</translation>
    </message>
    <message>
        <source>Reviewed</source>
        <translation>已审校</translation>
    </message>
    <message>
        <source>A translator has reviewed the {language}</source>
        <translation>{language}译文已由译员审校</translation>
    </message>
</context>
<context>
    <name>LanguagePicker</name>
    <message>
        <source>The language you speak</source>
        <translation>您说的语言</translation>
    </message>
    <message>
        <source>The other person&apos;s language</source>
        <translation>对方的语言</translation>
    </message>
    <message>
        <source>Swap the languages</source>
        <translation>互换语言</translation>
    </message>
</context>
<context>
    <name>LevelMeter</name>
    <message>
        <source>Microphone level</source>
        <translation>麦克风音量</translation>
    </message>
</context>
<context>
    <name>Listener</name>
    <message>
        <source>“{name}” is not plugged in, so the default microphone is in use.</source>
        <translation>“{name}”未连接，已改用默认麦克风。</translation>
    </message>
</context>
<context>
    <name>Logic</name>
    <message>
        <source>A phone over Bluetooth</source>
        <translation>蓝牙连接的手机</translation>
    </message>
    <message>
        <source>Android by adb</source>
        <translation>安卓手机（adb）</translation>
    </message>
    <message>
        <source>Calls go to {0}.</source>
        <translation>电话将通过 {0} 拨出。</translation>
    </message>
    <message>
        <source>Calls over Bluetooth need PipeWire 1.4 or later, or oFono; neither is running.</source>
        <translation>蓝牙通话需要 PipeWire 1.4 及以上版本或 oFono，但两者都未运行。</translation>
    </message>
    <message>
        <source>Calls over Bluetooth work only on Linux.</source>
        <translation>蓝牙通话仅支持 Linux。</translation>
    </message>
    <message>
        <source>Connected to baresip, with the account {0}.</source>
        <translation>已连接到 baresip，账号为 {0}。</translation>
    </message>
    <message>
        <source>Connected to {0} through {1}.</source>
        <translation>已通过 {1} 连接到 {0}。</translation>
    </message>
    <message>
        <source>Connected to {0}.</source>
        <translation>已连接到 {0}。</translation>
    </message>
    <message>
        <source>Connected to {0}. KDE Connect only opens the phone&apos;s dialer: press Call there.</source>
        <translation>已连接到 {0}。KDE Connect 只会打开手机的拨号盘，请在手机上按呼叫键。</translation>
    </message>
    <message>
        <source>KDE Connect</source>
        <translation>KDE Connect</translation>
    </message>
    <message>
        <source>KDE Connect has no paired phone within reach.</source>
        <translation>KDE Connect 找不到已配对的手机。</translation>
    </message>
    <message>
        <source>Links cannot be opened: the package xdg-utils is not installed.</source>
        <translation>无法打开链接：未安装 xdg-utils 软件包。</translation>
    </message>
    <message>
        <source>No loudspeaker was found, or it is in use by another program.</source>
        <translation>未找到扬声器，或扬声器正被其他程序占用。</translation>
    </message>
    <message>
        <source>No microphone was found. Plug one in, then try again.</source>
        <translation>未找到麦克风。请连接麦克风后重试。</translation>
    </message>
    <message>
        <source>No phone is connected over Bluetooth. Pair it, and allow calls on it.</source>
        <translation>没有通过蓝牙连接的手机。请先配对，并在手机上允许通话。</translation>
    </message>
    <message>
        <source>No program is set up to open {0}: links. Install one, or choose another way in the settings.</source>
        <translation>没有可打开 {0}: 链接的程序。请安装一个，或在设置中选择其他方式。</translation>
    </message>
    <message>
        <source>No speech was heard.</source>
        <translation>没有听到说话声。</translation>
    </message>
    <message>
        <source>SIP through baresip</source>
        <translation>SIP（通过 baresip）</translation>
    </message>
    <message>
        <source>Several phones are connected; name one in the settings: {0}.</source>
        <translation>已连接多部手机，请在设置中指定一部：{0}。</translation>
    </message>
    <message>
        <source>Shows what it would dial, and calls nobody.</source>
        <translation>只显示将要拨打的号码，不会实际拨打。</translation>
    </message>
    <message>
        <source>Some sound was lost because the computer was busy. Please say it again.</source>
        <translation>电脑繁忙，部分声音丢失。请再说一遍。</translation>
    </message>
    <message>
        <source>Sound is unavailable because the PortAudio library could not be loaded. On Debian or Ubuntu, install libportaudio2.</source>
        <translation>无法加载 PortAudio 库，声音功能不可用。在 Debian 或 Ubuntu 上请安装 libportaudio2。</translation>
    </message>
    <message>
        <source>That did not sound like the other take. Say it the same way each time.</source>
        <translation>这一遍与另一遍不太像。每次请用同样的方式说。</translation>
    </message>
    <message>
        <source>That is too short for a wake phrase. Use three syllables or more.</source>
        <translation>唤醒词太短，请使用至少三个音节。</translation>
    </message>
    <message>
        <source>That is too short to be told from other words. Use two syllables or more.</source>
        <translation>太短了，难以与其他词区分。请使用至少两个音节。</translation>
    </message>
    <message>
        <source>That was too loud, and is distorted. Move back, or lower the input volume.</source>
        <translation>声音太大，已经失真。请离远一些，或调低输入音量。</translation>
    </message>
    <message>
        <source>The call did not go through: {0}</source>
        <translation>电话未能接通：{0}</translation>
    </message>
    <message>
        <source>The desktop&apos;s calling program</source>
        <translation>本机的通话应用</translation>
    </message>
    <message>
        <source>The loudspeaker stopped. Check that it is plugged in.</source>
        <translation>扬声器已停止工作，请检查连接。</translation>
    </message>
    <message>
        <source>The message has {0} characters, and at most {1} can be sent.</source>
        <translation>短信有 {0} 个字符，最多只能发送 {1} 个。</translation>
    </message>
    <message>
        <source>The message is empty.</source>
        <translation>短信内容为空。</translation>
    </message>
    <message>
        <source>The microphone gives only silence. It is muted, or the system&apos;s privacy settings forbid Saydial to use it.</source>
        <translation>麦克风没有任何声音。它可能已被静音，或系统的隐私设置禁止 Saydial 使用它。</translation>
    </message>
    <message>
        <source>The microphone is too loud and distorts. Lower its input volume, or move back.</source>
        <translation>麦克风音量过大，声音失真。请调低输入音量，或离远一些。</translation>
    </message>
    <message>
        <source>The microphone is very quiet. Speak closer to it, or raise its input volume.</source>
        <translation>麦克风音量太小。请靠近一些说话，或调高输入音量。</translation>
    </message>
    <message>
        <source>The microphone stopped. Check that it is plugged in.</source>
        <translation>麦克风已停止工作，请检查连接。</translation>
    </message>
    <message>
        <source>The microphone “{0}” could not be opened.</source>
        <translation>无法打开麦克风“{0}”。</translation>
    </message>
    <message>
        <source>The microphone “{0}” is in use by another program.</source>
        <translation>麦克风“{0}”正被其他程序占用。</translation>
    </message>
    <message>
        <source>The phone refused the call: {0}</source>
        <translation>手机拒绝拨打：{0}</translation>
    </message>
    <message>
        <source>The phone “{0}” is not connected. These are: {1}.</source>
        <translation>手机“{0}”未连接。已连接的有：{1}。</translation>
    </message>
    <message>
        <source>The sound system did not start: {0}</source>
        <translation>声音系统未能启动：{0}</translation>
    </message>
    <message>
        <source>The takes differ too much. Try somewhere quieter, or type a phrase.</source>
        <translation>几次录音差别太大。请换个安静的地方再试，或直接输入唤醒词。</translation>
    </message>
    <message>
        <source>The wake phrase “{0}” cannot be pronounced.</source>
        <translation>无法确定唤醒词“{0}”的读音。</translation>
    </message>
    <message>
        <source>The wake phrase “{0}” is too short, and other words would set it off. Use three syllables or more.</source>
        <translation>唤醒词“{0}”太短，容易被其他话误触发。请使用至少三个音节。</translation>
    </message>
    <message>
        <source>There is no backup, so the next start begins with an empty one.</source>
        <translation>没有备份，下次启动时将使用空白数据库。</translation>
    </message>
    <message>
        <source>There is no call back end “{0}”: use {1}.</source>
        <translation>没有“{0}”这种拨打方式，请使用 {1}。</translation>
    </message>
    <message>
        <source>There is no screen for the calling program to open on.</source>
        <translation>没有可供通话应用显示的屏幕。</translation>
    </message>
    <message>
        <source>There is no {0} bus.</source>
        <translation>没有 {0} 总线。</translation>
    </message>
    <message>
        <source>There was too much noise behind that. Try somewhere quieter.</source>
        <translation>背景噪声太大。请换个安静的地方再试。</translation>
    </message>
    <message>
        <source>This microphone has telephone quality, as many Bluetooth headsets do. It works, but another one may be understood better.</source>
        <translation>此麦克风只有电话音质，许多蓝牙耳机都是如此。可以使用，但换一个可能识别得更准。</translation>
    </message>
    <message>
        <source>This phrase has no recording yet.</source>
        <translation>这条短语还没有录音。</translation>
    </message>
    <message>
        <source>To go back to the last backup, run: saydial data restore &quot;{0}&quot;</source>
        <translation>要恢复到最近的备份，请运行：saydial data restore &quot;{0}&quot;</translation>
    </message>
    <message>
        <source>Unlock the phone, and allow USB debugging from this computer.</source>
        <translation>请解锁手机，并允许此电脑进行 USB 调试。</translation>
    </message>
    <message>
        <source>What answers at {0} is not baresip.</source>
        <translation>在 {0} 上应答的不是 baresip。</translation>
    </message>
    <message>
        <source>Windows could not open the link: {0}</source>
        <translation>Windows 无法打开链接：{0}</translation>
    </message>
    <message>
        <source>Write the text in at least one language.</source>
        <translation>请至少填写一种语言的文本。</translation>
    </message>
    <message>
        <source>a character in it is damaged; save the file as UTF-8</source>
        <translation>其中有损坏的字符，请把文件另存为 UTF-8 编码</translation>
    </message>
    <message>
        <source>a contact can have at most {0} numbers or nicknames</source>
        <translation>每位联系人最多只能有 {0} 个号码或昵称</translation>
    </message>
    <message>
        <source>a contact needs a name, a company or a number</source>
        <translation>联系人至少需要姓名、单位或号码中的一项</translation>
    </message>
    <message>
        <source>a name is longer than {0} characters</source>
        <translation>姓名超过 {0} 个字符</translation>
    </message>
    <message>
        <source>a name or label can have at most {0} characters</source>
        <translation>姓名或标签最多只能有 {0} 个字符</translation>
    </message>
    <message>
        <source>a pronunciation may have at most {0} characters</source>
        <translation>读音最多只能有 {0} 个字符</translation>
    </message>
    <message>
        <source>a spreadsheet turned the number into {0} and its digits are lost; format the column as text and enter it again</source>
        <translation>电子表格把号码变成了 {0}，数字已丢失；请把该列设为文本格式后重新输入</translation>
    </message>
    <message>
        <source>a text is empty</source>
        <translation>有一段文本为空</translation>
    </message>
    <message>
        <source>a whole number</source>
        <translation>整数</translation>
    </message>
    <message>
        <source>adb cannot use the phone {0}: {1}.</source>
        <translation>adb 无法使用手机 {0}：{1}。</translation>
    </message>
    <message>
        <source>adb sees no phone. Connect one, and turn on USB debugging on it.</source>
        <translation>adb 未发现手机。请连接手机，并开启 USB 调试。</translation>
    </message>
    <message>
        <source>an earlier row has the id “{0}” too</source>
        <translation>前面已有一行的 id 也是“{0}”</translation>
    </message>
    <message>
        <source>another program is keeping the database busy</source>
        <translation>数据库正被其他程序占用</translation>
    </message>
    <message>
        <source>baresip cannot be reached at {0}: {1}. Start it with its ctrl_tcp module.</source>
        <translation>无法在 {0} 连接到 baresip：{1}。请启动 baresip 并启用 ctrl_tcp 模块。</translation>
    </message>
    <message>
        <source>baresip is running, but it has no SIP account.</source>
        <translation>baresip 正在运行，但没有 SIP 账号。</translation>
    </message>
    <message>
        <source>baresip refused the command “{0}”: {1}</source>
        <translation>baresip 拒绝了命令“{0}”：{1}</translation>
    </message>
    <message>
        <source>cannot back up the data: {0}</source>
        <translation>无法备份数据：{0}</translation>
    </message>
    <message>
        <source>cannot open the database</source>
        <translation>无法打开数据库</translation>
    </message>
    <message>
        <source>cannot tell how its text is encoded; save it again as UTF-8</source>
        <translation>无法判断文本编码，请另存为 UTF-8 编码</translation>
    </message>
    <message>
        <source>cannot tell how {0} sounds; spell it as it is said</source>
        <translation>无法确定 {0} 的读音，请按实际读法拼写</translation>
    </message>
    <message>
        <source>hello say dial</source>
        <translation>hello say dial</translation>
    </message>
    <message>
        <source>it is protected by a password; zip it again without one</source>
        <translation>受密码保护，请不设密码重新压缩</translation>
    </message>
    <message>
        <source>{0} points outside the folder, or is not a name on every system</source>
        <translation>{0} 指向文件夹之外，或在某些系统上不能用作名称</translation>
    </message>
    <message>
        <source>it closed the connection</source>
        <translation>对方关闭了连接</translation>
    </message>
    <message>
        <source>it did not answer</source>
        <translation>没有响应</translation>
    </message>
    <message>
        <source>it ended with status {0}</source>
        <translation>退出状态为 {0}</translation>
    </message>
    <message>
        <source>it has a reading or variants in “{0}” but no text</source>
        <translation>有“{0}”的注音或其他说法，却没有文本</translation>
    </message>
    <message>
        <source>it has format {0}, which needs a later version of Saydial</source>
        <translation>其格式版本为 {0}，需要更新版本的 Saydial</translation>
    </message>
    <message>
        <source>it has more cells than the header; is a comma in it not quoted?</source>
        <translation>单元格比表头多，是否有逗号没加引号？</translation>
    </message>
    <message>
        <source>it has more cells than the heading; put quotes round text with commas</source>
        <translation>单元格比表头多，请给含逗号的文本加上引号</translation>
    </message>
    <message>
        <source>it has more than {0} numbers or nicknames</source>
        <translation>号码或昵称超过 {0} 个</translation>
    </message>
    <message>
        <source>it has no name and no phone number</source>
        <translation>既没有姓名，也没有电话号码</translation>
    </message>
    <message>
        <source>it has no phone number</source>
        <translation>没有电话号码</translation>
    </message>
    <message>
        <source>it has no text</source>
        <translation>没有文本</translation>
    </message>
    <message>
        <source>it has no values</source>
        <translation>没有任何取值</translation>
    </message>
    <message>
        <source>it holds more than the limit of {0} contacts</source>
        <translation>联系人超过 {0} 位的上限</translation>
    </message>
    <message>
        <source>it holds more than the limit of {0} files</source>
        <translation>文件数超过 {0} 个的上限</translation>
    </message>
    <message>
        <source>it holds several phrase sets; zip each one by itself</source>
        <translation>包含多个短语集，请分别压缩</translation>
    </message>
    <message>
        <source>it holds {0} twice</source>
        <translation>重复包含 {0}</translation>
    </message>
    <message>
        <source>it is a total, not a contact</source>
        <translation>这是合计行，不是联系人</translation>
    </message>
    <message>
        <source>it is damaged</source>
        <translation>已损坏</translation>
    </message>
    <message>
        <source>it is damaged, or not a Saydial backup</source>
        <translation>已损坏，或不是 Saydial 的备份</translation>
    </message>
    <message>
        <source>it is damaged, or not a zip file</source>
        <translation>已损坏，或不是 zip 文件</translation>
    </message>
    <message>
        <source>it is larger than {0} MB</source>
        <translation>超过 {0} MB</translation>
    </message>
    <message>
        <source>it is marked as reviewed in “{0}” but has no such text</source>
        <translation>标记为“{0}”已审校，却没有该语言的文本</translation>
    </message>
    <message>
        <source>it is not UTF-8 text; save it as UTF-8</source>
        <translation>不是 UTF-8 文本，请另存为 UTF-8 编码</translation>
    </message>
    <message>
        <source>it is not a phrase set: it holds no {0}</source>
        <translation>不是短语集：其中没有 {0}</translation>
    </message>
    <message>
        <source>it is not valid TOML: {0}</source>
        <translation>不是有效的 TOML：{0}</translation>
    </message>
    <message>
        <source>it must be a table</source>
        <translation>必须是一个表</translation>
    </message>
    <message>
        <source>it unpacks to more than the limit of {0} MB</source>
        <translation>解压后超过 {0} MB 的上限</translation>
    </message>
    <message>
        <source>it uses an unusual compression; zip it again with Deflate</source>
        <translation>使用了不常见的压缩方式，请用 Deflate 重新压缩</translation>
    </message>
    <message>
        <source>it was made by a newer Saydial; please upgrade</source>
        <translation>由更新版本的 Saydial 创建，请先升级</translation>
    </message>
    <message>
        <source>it was not answered</source>
        <translation>无人接听</translation>
    </message>
    <message>
        <source>its database is damaged, or not Saydial&apos;s</source>
        <translation>其中的数据库已损坏，或不属于 Saydial</translation>
    </message>
    <message>
        <source>its files are not those that it lists</source>
        <translation>其中的文件与清单不符</translation>
    </message>
    <message>
        <source>its folders are nested more than {0} deep</source>
        <translation>文件夹嵌套超过 {0} 层</translation>
    </message>
    <message>
        <source>its list of files is damaged</source>
        <translation>文件清单已损坏</translation>
    </message>
    <message>
        <source>its reading in “{0}” must have the slots of its text</source>
        <translation>“{0}”的注音必须与文本有相同的可变项</translation>
    </message>
    <message>
        <source>its settings are damaged</source>
        <translation>其中的设置已损坏</translation>
    </message>
    <message>
        <source>its vCards are over the limit of {0} MB</source>
        <translation>其中的 vCard 超过 {0} MB 的上限</translation>
    </message>
    <message>
        <source>line {0}</source>
        <translation>第 {0} 行</translation>
    </message>
    <message>
        <source>line {0}: not a table: {1}</source>
        <translation>第 {0} 行：不是表格：{1}</translation>
    </message>
    <message>
        <source>list {0}</source>
        <translation>列表 {0}</translation>
    </message>
    <message>
        <source>list “{0}”</source>
        <translation>列表“{0}”</translation>
    </message>
    <message>
        <source>list “{0}”, value {1}</source>
        <translation>列表“{0}”，取值 {1}</translation>
    </message>
    <message>
        <source>no column is headed by a language: write “English”, “es” or “Tigrinya (ti)”</source>
        <translation>没有以语言为表头的列：请写成“English”、“es”或“Tigrinya (ti)”</translation>
    </message>
    <message>
        <source>no contact is called “{0}”</source>
        <translation>没有名为“{0}”的联系人</translation>
    </message>
    <message>
        <source>no list is given for the slot {{0}}</source>
        <translation>没有为可变项 {{0}} 指定列表</translation>
    </message>
    <message>
        <source>no phrase set translates {0} into {1}; the languages are {2}</source>
        <translation>没有把 {0} 译成 {1} 的短语集；现有语言为 {2}</translation>
    </message>
    <message>
        <source>no value of {{0}} has the form “{1}”</source>
        <translation>{{0}} 的取值都没有“{1}”这种形式</translation>
    </message>
    <message>
        <source>not a text file</source>
        <translation>不是文本文件</translation>
    </message>
    <message>
        <source>not a vCard file: it has no BEGIN:VCARD line</source>
        <translation>不是 vCard 文件：没有 BEGIN:VCARD 行</translation>
    </message>
    <message>
        <source>phrase {0}</source>
        <translation>短语 {0}</translation>
    </message>
    <message>
        <source>phrase “{0}”</source>
        <translation>短语“{0}”</translation>
    </message>
    <message>
        <source>row {0}</source>
        <translation>第 {0} 行</translation>
    </message>
    <message>
        <source>row {0}: two columns mean “{1}”</source>
        <translation>第 {0} 行：有两列都表示“{1}”</translation>
    </message>
    <message>
        <source>some of its text is damaged or in an unknown encoding</source>
        <translation>部分文本已损坏或编码未知</translation>
    </message>
    <message>
        <source>text in quotes</source>
        <translation>带引号的文本</translation>
    </message>
    <message>
        <source>the answer must be yes-no, number or empty, not “{0}”</source>
        <translation>回答类型必须是 yes-no、number 或留空，不能是“{0}”</translation>
    </message>
    <message>
        <source>the card has no BEGIN:VCARD</source>
        <translation>名片缺少 BEGIN:VCARD</translation>
    </message>
    <message>
        <source>the card is cut off before END:VCARD</source>
        <translation>名片在 END:VCARD 之前被截断</translation>
    </message>
    <message>
        <source>the database is damaged; start Saydial again to recover it</source>
        <translation>数据库已损坏，请重新启动 Saydial 以恢复</translation>
    </message>
    <message>
        <source>the database is read-only</source>
        <translation>数据库为只读</translation>
    </message>
    <message>
        <source>the disk failed or is full, so the change was not saved</source>
        <translation>磁盘出错或已满，修改未保存</translation>
    </message>
    <message>
        <source>the disk has no room for it</source>
        <translation>磁盘空间不足</translation>
    </message>
    <message>
        <source>the disk is full, so the change was not saved</source>
        <translation>磁盘已满，修改未保存</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>文件为空</translation>
    </message>
    <message>
        <source>the folder holds no vCard (.vcf) files</source>
        <translation>文件夹中没有 vCard (.vcf) 文件</translation>
    </message>
    <message>
        <source>the list “{0}” is in use, so it needs at least one value</source>
        <translation>列表“{0}”正在使用，至少需要一个取值</translation>
    </message>
    <message>
        <source>the phrase “{0}” has no text in “{1}”</source>
        <translation>短语“{0}”没有“{1}”文本</translation>
    </message>
    <message>
        <source>the phrase “{0}” needs a value for {{1}}</source>
        <translation>短语“{0}”需要 {{1}} 的取值</translation>
    </message>
    <message>
        <source>the program that Windows has for {0}: links</source>
        <translation>Windows 中处理 {0}: 链接的程序</translation>
    </message>
    <message>
        <source>the program that macOS has for {0}: links</source>
        <translation>macOS 中处理 {0}: 链接的程序</translation>
    </message>
    <message>
        <source>the recording is longer than {0} seconds</source>
        <translation>录音超过 {0} 秒</translation>
    </message>
    <message>
        <source>the recording is silent</source>
        <translation>录音没有声音</translation>
    </message>
    <message>
        <source>the same name and numbers as {0}</source>
        <translation>姓名和号码与{0}相同</translation>
    </message>
    <message>
        <source>the set has more than {0} phrases</source>
        <translation>短语集中的短语超过 {0} 条</translation>
    </message>
    <message>
        <source>the set has no category “{0}”</source>
        <translation>短语集中没有类别“{0}”</translation>
    </message>
    <message>
        <source>the set has no languages</source>
        <translation>短语集没有指定语言</translation>
    </message>
    <message>
        <source>the set has no list “{0}”</source>
        <translation>短语集中没有列表“{0}”</translation>
    </message>
    <message>
        <source>the {0} “{1}” appears {2} times</source>
        <translation>{0}“{1}”出现了 {2} 次</translation>
    </message>
    <message>
        <source>there are no phrases under the heading</source>
        <translation>表头下没有短语</translation>
    </message>
    <message>
        <source>there is no format {0}</source>
        <translation>不存在格式 {0}</translation>
    </message>
    <message>
        <source>there is no language “{0}”: choose en or zh</source>
        <translation>不支持语言“{0}”，请选择 en 或 zh</translation>
    </message>
    <message>
        <source>there is no lexicon for {0}, only for en and zh</source>
        <translation>没有 {0} 的词典，只有 en 和 zh</translation>
    </message>
    <message>
        <source>there is no list of values for the slot {{0}}</source>
        <translation>可变项 {{0}} 没有取值列表</translation>
    </message>
    <message>
        <source>there is no such file, so this is not a phrase set</source>
        <translation>没有此文件，因此这不是短语集</translation>
    </message>
    <message>
        <source>two of its files have the same name</source>
        <translation>其中有两个文件同名</translation>
    </message>
    <message>
        <source>value “{0}”</source>
        <translation>取值“{0}”</translation>
    </message>
    <message>
        <source>{0} cannot end a call: hang up in the program or on the phone.</source>
        <translation>{0}无法结束通话，请在通话应用或手机上挂断。</translation>
    </message>
    <message>
        <source>{0} could not be started: {1}</source>
        <translation>无法启动 {0}：{1}</translation>
    </message>
    <message>
        <source>{0} did not answer within {1} seconds.</source>
        <translation>{0} 在 {1} 秒内没有响应。</translation>
    </message>
    <message>
        <source>{0} did not answer.</source>
        <translation>{0} 没有响应。</translation>
    </message>
    <message>
        <source>{0} does not belong in the data folder</source>
        <translation>{0} 不属于数据文件夹</translation>
    </message>
    <message>
        <source>{0} failed: {1}</source>
        <translation>{0} 运行失败：{1}</translation>
    </message>
    <message>
        <source>{0} holds a line break or a control character</source>
        <translation>{0} 含有换行符或控制字符</translation>
    </message>
    <message>
        <source>{0} is a link or a device</source>
        <translation>{0} 是链接或设备文件</translation>
    </message>
    <message>
        <source>{0} is no longer in the contacts</source>
        <translation>{0}已不在联系人中</translation>
    </message>
    <message>
        <source>{0} is not an ARPAbet phone; the phones are {1}</source>
        <translation>{0} 不是 ARPAbet 音素；可用的音素有 {1}</translation>
    </message>
    <message>
        <source>{0} is not installed.</source>
        <translation>未安装 {0}。</translation>
    </message>
    <message>
        <source>{0} is not pinyin; write it like shan4 wei3 or shàn wěi</source>
        <translation>{0} 不是拼音，请写成 shan4 wei3 或 shàn wěi 的形式</translation>
    </message>
    <message>
        <source>{0} is not running.</source>
        <translation>{0} 未运行。</translation>
    </message>
    <message>
        <source>{0} refused: {1}</source>
        <translation>{0} 拒绝了请求：{1}</translation>
    </message>
    <message>
        <source>{0}: a bundled set cannot be deleted</source>
        <translation>{0}：自带的短语集不能删除</translation>
    </message>
    <message>
        <source>{0}: a record is damaged; restore a backup</source>
        <translation>{0}：有记录已损坏，请从备份恢复</translation>
    </message>
    <message>
        <source>{0}: a sample rate of {1} Hz cannot be used</source>
        <translation>{0}：不支持 {1} Hz 的采样率</translation>
    </message>
    <message>
        <source>{0}: a workbook or an archive, not text; save or unpack it as CSV</source>
        <translation>{0}：这是工作簿或压缩包，不是文本；请另存或解压为 CSV</translation>
    </message>
    <message>
        <source>{0}: cannot be created: {1}</source>
        <translation>{0}：无法创建：{1}</translation>
    </message>
    <message>
        <source>{0}: cannot be read: {1}</source>
        <translation>{0}：无法读取：{1}</translation>
    </message>
    <message>
        <source>{0}: cannot create the folder: {1}</source>
        <translation>{0}：无法创建文件夹：{1}</translation>
    </message>
    <message>
        <source>{0}: cannot delete the file: {1}</source>
        <translation>{0}：无法删除文件：{1}</translation>
    </message>
    <message>
        <source>{0}: cannot read the file: {1}</source>
        <translation>{0}：无法读取文件：{1}</translation>
    </message>
    <message>
        <source>{0}: cannot read the folder: {1}</source>
        <translation>{0}：无法读取文件夹：{1}</translation>
    </message>
    <message>
        <source>{0}: cannot read the settings: {1}</source>
        <translation>{0}：无法读取设置：{1}</translation>
    </message>
    <message>
        <source>{0}: cannot write the file: it is not an ordinary file</source>
        <translation>{0}：无法写入：它不是普通文件</translation>
    </message>
    <message>
        <source>{0}: cannot write the file: {1}</source>
        <translation>{0}：无法写入文件：{1}</translation>
    </message>
    <message>
        <source>{0}: damaged, and cannot be moved: {1}</source>
        <translation>{0}：已损坏，且无法移动：{1}</translation>
    </message>
    <message>
        <source>{0}: in use; quit Saydial and try again</source>
        <translation>{0}：正在使用中，请退出 Saydial 后重试</translation>
    </message>
    <message>
        <source>{0}: it has no phrase that can be said in {1}</source>
        <translation>{0}：其中没有可用 {1} 说出的短语</translation>
    </message>
    <message>
        <source>{0}: line {1} is too long to be one phrase</source>
        <translation>{0}：第 {1} 行太长，不能作为一条短语</translation>
    </message>
    <message>
        <source>{0}: more than the limit of {1} contacts</source>
        <translation>{0}：联系人超过 {1} 位的上限</translation>
    </message>
    <message>
        <source>{0}: no such phrase set or file; the sets are {1}</source>
        <translation>{0}：没有此短语集或文件；现有短语集为 {1}</translation>
    </message>
    <message>
        <source>{0}: not an audio file that can be read (use WAV, FLAC, Ogg, Opus, MP3 or AIFF)</source>
        <translation>{0}：不是可读取的音频文件（请使用 WAV、FLAC、Ogg、Opus、MP3 或 AIFF）</translation>
    </message>
    <message>
        <source>{0}: not restored: {1}</source>
        <translation>{0}：未恢复：{1}</translation>
    </message>
    <message>
        <source>{0}: not written: {1}</source>
        <translation>{0}：未写入：{1}</translation>
    </message>
    <message>
        <source>{0}: other users can reach this folder; remove it and try again</source>
        <translation>{0}：其他用户可以访问此文件夹，请删除它后重试</translation>
    </message>
    <message>
        <source>{0}: rename the folder with only a-z, 0-9, - and _</source>
        <translation>{0}：请重命名文件夹，只使用 a-z、0-9、- 和 _</translation>
    </message>
    <message>
        <source>{0}: that is part of the data; choose another place</source>
        <translation>{0}：此位置属于数据本身，请另选位置</translation>
    </message>
    <message>
        <source>{0}: the database has been closed</source>
        <translation>{0}：数据库已关闭</translation>
    </message>
    <message>
        <source>{0}: the database is damaged and was kept as {1}. {2}</source>
        <translation>{0}：数据库已损坏，已保留为 {1}。{2}</translation>
    </message>
    <message>
        <source>{0}: the file is empty</source>
        <translation>{0}：文件为空</translation>
    </message>
    <message>
        <source>{0}: the file is over the limit of {1} MB</source>
        <translation>{0}：文件超过 {1} MB 的上限</translation>
    </message>
    <message>
        <source>{0}: the recording is cut off or damaged</source>
        <translation>{0}：录音不完整或已损坏</translation>
    </message>
    <message>
        <source>{0}: the recording is empty</source>
        <translation>{0}：录音为空</translation>
    </message>
    <message>
        <source>{0}: the recording {1} is damaged</source>
        <translation>{0}：录音 {1} 已损坏</translation>
    </message>
    <message>
        <source>{0}: the recording {1} points outside the set&apos;s folder</source>
        <translation>{0}：录音 {1} 指向短语集文件夹之外</translation>
    </message>
    <message>
        <source>{0}: there are more than {1} phrases in it</source>
        <translation>{0}：其中的短语超过 {1} 条</translation>
    </message>
    <message>
        <source>{0}: there are no phrases in it; write one on each line</source>
        <translation>{0}：其中没有短语，请每行写一条</translation>
    </message>
    <message>
        <source>{0}: there is no such file</source>
        <translation>{0}：没有此文件</translation>
    </message>
    <message>
        <source>{0}: this is a folder, not an audio file</source>
        <translation>{0}：这是文件夹，不是音频文件</translation>
    </message>
    <message>
        <source>{0}: written by a newer Saydial; please upgrade</source>
        <translation>{0}：由更新版本的 Saydial 写入，请先升级</translation>
    </message>
    <message>
        <source>{{0}} in “{1}” cannot be “{2}”, only {3}</source>
        <translation>“{1}”中的 {{0}} 不能是“{2}”，只能是 {3}</translation>
    </message>
    <message>
        <source>“reviewed” takes the set&apos;s language codes, not “{0}”</source>
        <translation>“reviewed”应填写短语集的语言代码，不能是“{0}”</translation>
    </message>
    <message>
        <source>“{0}” cannot be a {1} id: use up to 64 of a-z, 0-9, - and _, and no name that Windows reserves</source>
        <translation>“{0}”不能用作 {1} 的 id：最多 64 个字符，只能用 a-z、0-9、- 和 _，且不能是 Windows 的保留名称</translation>
    </message>
    <message>
        <source>“{0}” has a stray brace: write {name} for a slot, or double the brace</source>
        <translation>“{0}”中有多余的花括号：可变项请写成 {name}，花括号本身请连写两个</translation>
    </message>
    <message>
        <source>“{0}” has no {1} translation yet</source>
        <translation>“{0}”还没有 {1} 译文</translation>
    </message>
    <message>
        <source>“{0}” in the list “{1}” has no text in “{2}”</source>
        <translation>列表“{1}”中的“{0}”没有“{2}”文本</translation>
    </message>
    <message>
        <source>“{0}” is missing</source>
        <translation>缺少“{0}”</translation>
    </message>
    <message>
        <source>“{0}” is not a country code such as US, GB or CN</source>
        <translation>“{0}”不是 CN、US、GB 这样的国家或地区代码</translation>
    </message>
    <message>
        <source>“{0}” is not a known key</source>
        <translation>“{0}”不是已知的键</translation>
    </message>
    <message>
        <source>“{0}” is not a language code such as ar, prs or pt-BR</source>
        <translation>“{0}”不是 ar、prs、pt-BR 这样的语言代码</translation>
    </message>
    <message>
        <source>“{0}” is not a number that can be dialed.</source>
        <translation>“{0}”不是可拨打的号码。</translation>
    </message>
    <message>
        <source>“{0}” is not a phone number</source>
        <translation>“{0}”不是电话号码</translation>
    </message>
    <message>
        <source>“{0}” is not among the set&apos;s languages</source>
        <translation>“{0}”不在短语集的语言之中</translation>
    </message>
    <message>
        <source>“{0}” is not an address such as 127.0.0.1:4444.</source>
        <translation>“{0}”不是 127.0.0.1:4444 这样的地址。</translation>
    </message>
    <message>
        <source>“{0}” is not an extension</source>
        <translation>“{0}”不是分机号</translation>
    </message>
    <message>
        <source>“{0}” is not an extension that can be dialed.</source>
        <translation>“{0}”不是可拨打的分机号。</translation>
    </message>
    <message>
        <source>“{0}” lacks the slot {{1}}</source>
        <translation>“{0}”缺少可变项 {{1}}</translation>
    </message>
    <message>
        <source>“{0}” matches {1} contacts: {2}</source>
        <translation>“{0}”匹配到 {1} 位联系人：{2}</translation>
    </message>
    <message>
        <source>“{0}” must be a list of texts in quotes</source>
        <translation>“{0}”必须是带引号文本的列表</translation>
    </message>
    <message>
        <source>“{0}” must be {1}</source>
        <translation>“{0}”必须是{1}</translation>
    </message>
    <message>
        <source>“{0}” must be {1}, not “{2}”</source>
        <translation>“{0}”必须是{1}，不能是“{2}”</translation>
    </message>
    <message>
        <source>“{0}…” is longer than {1} characters</source>
        <translation>“{0}…”超过 {1} 个字符</translation>
    </message>
    <message>
        <source>“{0}…” is too long for a phone number</source>
        <translation>“{0}…”太长，不是电话号码</translation>
    </message>
</context>
<context>
    <name>MainWindow</name>
    <message>
        <source>The microphone works again.</source>
        <translation>麦克风已恢复正常。</translation>
    </message>
</context>
<context>
    <name>MessageDialog</name>
    <message>
        <source>Undo</source>
        <translation>撤销</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Send…</source>
        <translation>发送…</translation>
    </message>
    <message>
        <source>No</source>
        <translation>不是</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>是</translation>
    </message>
    <message>
        <source>Open this message to {name} in your messaging app?</source>
        <translation>要在短信应用中打开这条发给{name}的短信吗？</translation>
    </message>
    <message>
        <source>Send this message to {name} now?</source>
        <translation>现在把这条短信发给{name}吗？</translation>
    </message>
    <message>
        <source>Copy this message to the clipboard?</source>
        <translation>要把这条短信复制到剪贴板吗？</translation>
    </message>
    <message>
        <source>Practice: send this message to {name}?</source>
        <translation>练习：要把这条短信发给{name}吗？</translation>
    </message>
    <message>
        <source>Discard this message?</source>
        <translation>要放弃这条短信吗？</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>短信</translation>
    </message>
    <message>
        <source>Message to {name}</source>
        <translation>发短信给{name}</translation>
    </message>
    <message>
        <source>Dictation is a draft to be checked: in our tests about {percent} % of it was wrong. Click an underlined word, or press Alt+Down on it, for other words.</source>
        <translation>听写结果只是草稿，请核对：在我们的测试中约有 {percent}% 的内容有误。点击带下划线的词，或在词上按 Alt+↓，可查看其他候选词。</translation>
    </message>
    <message>
        <source>Say punctuation by name. On its own, say {commands}.</source>
        <translation>标点请直接说出名称。还可以单独说 {commands}。</translation>
    </message>
    <message>
        <source>My words…</source>
        <translation>我的词汇…</translation>
    </message>
    <message>
        <source>The message to {name} is in your messaging app.</source>
        <translation>发给{name}的短信已在短信应用中打开。</translation>
    </message>
    <message>
        <source>The message to {name} was handed to your phone.</source>
        <translation>发给{name}的短信已交给手机发送。</translation>
    </message>
    <message>
        <source>The message is on the clipboard.</source>
        <translation>短信已复制到剪贴板。</translation>
    </message>
    <message>
        <source>Practice: nothing was sent.</source>
        <translation>练习：没有发送任何内容。</translation>
    </message>
    <message>
        <source>Copy the text</source>
        <translation>复制文本</translation>
    </message>
    <message>
        <source>Words and names for dictation to learn, one on each line:</source>
        <translation>让听写学习的词语和名字，每行一个：</translation>
    </message>
    <message>
        <source>My words</source>
        <translation>我的词汇</translation>
    </message>
    <message>
        <source>Say yes or no</source>
        <translation>请说“是”或“不是”</translation>
    </message>
    <message>
        <source>Hold or tap to dictate</source>
        <translation>按住或点按后口述</translation>
    </message>
</context>
<context>
    <name>MicrophoneChoice</name>
    <message>
        <source>System default</source>
        <translation>系统默认</translation>
    </message>
    <message>
        <source>{name} (not plugged in)</source>
        <translation>{name}（未连接）</translation>
    </message>
</context>
<context>
    <name>MicrophoneSection</name>
    <message>
        <source>Microphone</source>
        <translation>麦克风</translation>
    </message>
    <message>
        <source>Listen with</source>
        <translation>输入设备</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>测试</translation>
    </message>
    <message>
        <source>Test the microphone</source>
        <translation>测试麦克风</translation>
    </message>
    <message>
        <source>Keep the microphone ready</source>
        <translation>让麦克风保持就绪</translation>
    </message>
    <message>
        <source>For headsets that wake slowly and miss your first word. Nothing is kept.</source>
        <translation>适用于启动慢、会漏掉第一个字的耳机。不会保存任何声音。</translation>
    </message>
</context>
<context>
    <name>MicrophoneTest</name>
    <message>
        <source>Say a few words, and watch the meter.</source>
        <translation>请说几句话，并观察音量条。</translation>
    </message>
    <message>
        <source>The microphone works well.</source>
        <translation>麦克风工作正常。</translation>
    </message>
    <message>
        <source>No speech was heard. Raise the input volume, or try another microphone.</source>
        <translation>没有听到说话声。请调高输入音量，或换一个麦克风。</translation>
    </message>
</context>
<context>
    <name>NicknameDialog</name>
    <message>
        <source>Take {number}</source>
        <translation>第 {number} 遍</translation>
    </message>
    <message>
        <source>Start again</source>
        <translation>重新开始</translation>
    </message>
    <message>
        <source>Use one take</source>
        <translation>只用一遍</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>完成</translation>
    </message>
    <message>
        <source>That sounds too much like “{rival}”. Choose other words.</source>
        <translation>听起来太像“{rival}”，请换个说法。</translation>
    </message>
    <message>
        <source>Keep it anyway</source>
        <translation>仍然保留</translation>
    </message>
    <message>
        <source>That was not understood. Try again, or record it anew.</source>
        <translation>没有听懂。请再试一次，或重新录制。</translation>
    </message>
    <message>
        <source>That was taken for “{text}”.</source>
        <translation>被听成了“{text}”。</translation>
    </message>
    <message>
        <source>It works: that was understood as “{text}”.</source>
        <translation>成功了：已识别为“{text}”。</translation>
    </message>
    <message>
        <source>That was understood as “{text}”, but you would be asked first.</source>
        <translation>已识别为“{text}”，但会先请您确认。</translation>
    </message>
    <message>
        <source>It is saved. Say it now to try it: nothing else will happen.</source>
        <translation>已保存。现在可以说一遍试试，不会执行任何操作。</translation>
    </message>
    <message>
        <source>Say it once more, in the same way.</source>
        <translation>请用同样的方式再说一遍。</translation>
    </message>
</context>
<context>
    <name>NicknameList</name>
    <message>
        <source>Recording {number}</source>
        <translation>录音 {number}</translation>
    </message>
    <message>
        <source>Play {name}</source>
        <translation>播放{name}</translation>
    </message>
    <message>
        <source>Delete {name}</source>
        <translation>删除{name}</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>撤销</translation>
    </message>
    <message>
        <source>The recording was deleted.</source>
        <translation>录音已删除。</translation>
    </message>
</context>
<context>
    <name>Notice</name>
    <message>
        <source>Translations are model-written, and unreviewed unless marked.</source>
        <translation>译文由模型生成，除标明者外均未经审校。</translation>
    </message>
    <message>
        <source>Translations are model-written. No translator has reviewed them.</source>
        <translation>译文由模型生成，未经译员审校。</translation>
    </message>
    <message>
        <source>The voice is synthetic.</source>
        <translation>语音为合成语音。</translation>
    </message>
</context>
<context>
    <name>NumberPad</name>
    <message>
        <source>Erase the last digit</source>
        <translation>删除最后一位</translation>
    </message>
    <message>
        <source>Give this number</source>
        <translation>确认此数字</translation>
    </message>
</context>
<context>
    <name>NumberRow</name>
    <message>
        <source>Label</source>
        <translation>标签</translation>
    </message>
    <message>
        <source>Phone number</source>
        <translation>电话号码</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>默认</translation>
    </message>
    <message>
        <source>Call this number by default</source>
        <translation>默认拨打此号码</translation>
    </message>
    <message>
        <source>Remove this number</source>
        <translation>移除此号码</translation>
    </message>
</context>
<context>
    <name>NumberRows</name>
    <message>
        <source>Add a number</source>
        <translation>添加号码</translation>
    </message>
</context>
<context>
    <name>OpenApplication</name>
    <message>
        <source>One moment…</source>
        <translation>请稍候…</translation>
    </message>
</context>
<context>
    <name>PhoneLabels</name>
    <message>
        <source>Mobile</source>
        <translation>手机</translation>
    </message>
    <message>
        <source>Home</source>
        <translation>住宅</translation>
    </message>
    <message>
        <source>Work</source>
        <translation>工作</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>其他</translation>
    </message>
    <message>
        <source>Fax</source>
        <translation>传真</translation>
    </message>
    <message>
        <source>Home fax</source>
        <translation>住宅传真</translation>
    </message>
    <message>
        <source>Work fax</source>
        <translation>工作传真</translation>
    </message>
    <message>
        <source>Pager</source>
        <translation>寻呼机</translation>
    </message>
</context>
<context>
    <name>PhraseCard</name>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Say “yes” or “no”.</source>
        <translation>请说“是”或“不是”。</translation>
    </message>
    <message>
        <source>Say “first”, “second” or “neither”.</source>
        <translation>请说“第一个”、“第二个”或“都不是”。</translation>
    </message>
    <message>
        <source>Did you mean…</source>
        <translation>您是想说…</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>请选择…</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>播放</translation>
    </message>
</context>
<context>
    <name>PhraseList</name>
    <message>
        <source>Phrases</source>
        <translation>短语</translation>
    </message>
    <message>
        <source>Enter plays a phrase. Ctrl+D makes it a favourite.</source>
        <translation>按回车键播放短语，按 Ctrl+D 收藏。</translation>
    </message>
</context>
<context>
    <name>PhraseModel</name>
    <message>
        <source>Not translated yet</source>
        <translation>尚未翻译</translation>
    </message>
    <message>
        <source>Favourite</source>
        <translation>收藏</translation>
    </message>
</context>
<context>
    <name>PhraseVariants</name>
    <message>
        <source>Say it your own way…</source>
        <translation>用自己的说法…</translation>
    </message>
    <message>
        <source>Say what you will say for this phrase, in any words or dialect.</source>
        <translation>说出您想用来代表这条短语的话，任何措辞或方言都可以。</translation>
    </message>
</context>
<context>
    <name>PhrasebookPage</name>
    <message>
        <source>Phrasebook</source>
        <translation>短语手册</translation>
    </message>
    <message>
        <source>Edit sets…</source>
        <translation>编辑短语集…</translation>
    </message>
    <message>
        <source>Phrasebook options</source>
        <translation>短语手册选项</translation>
    </message>
    <message>
        <source>Opening the phrase sets…</source>
        <translation>正在打开短语集…</translation>
    </message>
    <message>
        <source>What can I say?</source>
        <translation>我可以说什么？</translation>
    </message>
    <message>
        <source>Confirm every phrase before it plays</source>
        <translation>每条短语播放前都先确认</translation>
    </message>
</context>
<context>
    <name>Phrasing</name>
    <message>
        <source>mobile</source>
        <translation>手机</translation>
    </message>
    <message>
        <source>home</source>
        <translation>住宅</translation>
    </message>
    <message>
        <source>work</source>
        <translation>工作</translation>
    </message>
    <message>
        <source>other</source>
        <translation>其他</translation>
    </message>
    <message>
        <source>Hang up</source>
        <translation>挂断</translation>
    </message>
    <message>
        <source>Message to {name}</source>
        <translation>发短信给{name}</translation>
    </message>
    <message>
        <source>Did you mean this?</source>
        <translation>您是指这个吗？</translation>
    </message>
    <message>
        <source>Did you mean one of these?</source>
        <translation>您是指哪一个？</translation>
    </message>
    <message>
        <source>Who do you mean?</source>
        <translation>您要找哪一位？</translation>
    </message>
    <message>
        <source>Which number?</source>
        <translation>用哪个号码？</translation>
    </message>
    <message>
        <source>{name} has no {label} number. Use another?</source>
        <translation>{name}没有{label}号码。要用其他号码吗？</translation>
    </message>
    <message>
        <source>This is an emergency number. Call it?</source>
        <translation>这是紧急电话号码。确定要拨打吗？</translation>
    </message>
    <message>
        <source>That was not understood</source>
        <translation>没有听懂</translation>
    </message>
    <message>
        <source>{name} has no phone number</source>
        <translation>{name}没有电话号码</translation>
    </message>
    <message>
        <source>There is no call to redial</source>
        <translation>没有可重拨的电话</translation>
    </message>
    <message>
        <source>There is nothing to answer or cancel</source>
        <translation>当前没有需要回答或取消的内容</translation>
    </message>
    <message>
        <source>Practice: this call would have been placed</source>
        <translation>练习：正式使用时会拨出这个电话</translation>
    </message>
    <message>
        <source>The number is on your phone. Press Call there.</source>
        <translation>号码已发送到手机，请在手机上按呼叫键。</translation>
    </message>
    <message>
        <source>Call placed. When it is answered, key in extension {digits}.</source>
        <translation>已拨出。接通后请输入分机号 {digits}。</translation>
    </message>
    <message>
        <source>Call placed</source>
        <translation>已拨出</translation>
    </message>
    <message>
        <source>The call failed</source>
        <translation>呼叫失败</translation>
    </message>
    <message>
        <source>That did not work</source>
        <translation>操作未成功</translation>
    </message>
    <message>
        <source>Dialing…</source>
        <translation>正在拨号…</translation>
    </message>
    <message>
        <source>Ringing…</source>
        <translation>正在响铃…</translation>
    </message>
    <message>
        <source>Connected</source>
        <translation>已接通</translation>
    </message>
    <message>
        <source>Calling {name}</source>
        <translation>即将呼叫{name}</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>已取消</translation>
    </message>
    <message>
        <source>Call ended</source>
        <translation>通话已结束</translation>
    </message>
    <message>
        <source>{name}, ending in {digits}</source>
        <translation>{name}，尾号 {digits}</translation>
    </message>
</context>
<context>
    <name>Prompt</name>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Or type a code, such as prs or pt-BR.</source>
        <translation>也可以输入语言代码，如 prs 或 pt-BR。</translation>
    </message>
</context>
<context>
    <name>ReadingDialog</name>
    <message>
        <source>Read ten lines</source>
        <translation>朗读十句话</translation>
    </message>
    <message>
        <source>Lines read</source>
        <translation>已读句数</translation>
    </message>
    <message>
        <source>Skip this line</source>
        <translation>跳过这句</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Read each line in your everyday voice. No sound is kept.</source>
        <translation>请用平常的语气朗读每句话。不会保存任何声音。</translation>
    </message>
    <message>
        <source>That did not sound like this line. Try again, or skip it.</source>
        <translation>听起来不像这句话。请再试一次，或跳过。</translation>
    </message>
    <message>
        <source>That is all. Thank you.</source>
        <translation>全部读完了，谢谢。</translation>
    </message>
</context>
<context>
    <name>RecognitionSection</name>
    <message>
        <source>Recognition</source>
        <translation>语音识别</translation>
    </message>
    <message>
        <source>You speak</source>
        <translation>您说的语言</translation>
    </message>
    <message>
        <source>Regional accent</source>
        <translation>地方口音</translation>
    </message>
    <message>
        <source>Treat zh/z, ch/c, sh/s, n/l and -n/-ng as the same sounds.</source>
        <translation>不区分 zh/z、ch/c、sh/s、n/l 和前后鼻音。</translation>
    </message>
    <message>
        <source>When unsure</source>
        <translation>没有把握时</translation>
    </message>
    <message>
        <source>Quick to act</source>
        <translation>果断</translation>
    </message>
    <message>
        <source>Cautious</source>
        <translation>谨慎</translation>
    </message>
    <message>
        <source>A cautious Saydial asks more often before it acts.</source>
        <translation>越谨慎，执行前询问得越多。</translation>
    </message>
    <message>
        <source>Speed against accuracy</source>
        <translation>速度与准确度</translation>
    </message>
    <message>
        <source>Fastest</source>
        <translation>最快</translation>
    </message>
    <message>
        <source>Most accurate</source>
        <translation>最准</translation>
    </message>
    <message>
        <source>Pause that ends a command</source>
        <translation>停顿多久算说完</translation>
    </message>
    <message>
        <source>{seconds} s</source>
        <translation>{seconds} 秒</translation>
    </message>
    <message>
        <source>Lengthen it if you are cut off.</source>
        <translation>如果话没说完就被打断，请调长。</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>默认</translation>
    </message>
    <message>
        <source>Compact</source>
        <translation>精简</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>模型</translation>
    </message>
    <message>
        <source>The compact one is smaller and less accurate.</source>
        <translation>精简模型更小，但准确度较低。</translation>
    </message>
</context>
<context>
    <name>Recorder</name>
    <message>
        <source>Record in {language}</source>
        <translation>录制{language}</translation>
    </message>
    <message>
        <source>Play the recording</source>
        <translation>播放录音</translation>
    </message>
    <message>
        <source>Attach an audio file…</source>
        <translation>添加音频文件…</translation>
    </message>
    <message>
        <source>Keep the old one</source>
        <translation>保留原录音</translation>
    </message>
    <message>
        <source>The text has changed since this was recorded.</source>
        <translation>录音之后文本已有改动。</translation>
    </message>
    <message>
        <source>Not recorded</source>
        <translation>尚未录音</translation>
    </message>
    <message>
        <source>The recording is damaged</source>
        <translation>录音已损坏</translation>
    </message>
    <message>
        <source>A recording of {seconds} seconds</source>
        <translation>{seconds} 秒的录音</translation>
    </message>
    <message>
        <source>Speak now…</source>
        <translation>请说话…</translation>
    </message>
    <message>
        <source>Stop recording</source>
        <translation>停止录音</translation>
    </message>
    <message>
        <source>No speech was heard.</source>
        <translation>没有听到说话声。</translation>
    </message>
    <message>
        <source>Audio (*.wav *.flac *.ogg *.opus *.mp3 *.aiff);;All files (*)</source>
        <translation>音频 (*.wav *.flac *.ogg *.opus *.mp3 *.aiff);;所有文件 (*)</translation>
    </message>
    <message>
        <source>Attach a recording</source>
        <translation>添加录音</translation>
    </message>
</context>
<context>
    <name>RecoveryOffer</name>
    <message>
        <source>The contacts and calls could not be read. The damaged file is kept as {path}</source>
        <translation>无法读取联系人和通话记录。损坏的文件已保留为 {path}</translation>
    </message>
    <message>
        <source>Last backup: {time}</source>
        <translation>最近的备份：{time}</translation>
    </message>
    <message>
        <source>Restore the backup</source>
        <translation>从备份恢复</translation>
    </message>
    <message>
        <source>There is no backup.</source>
        <translation>没有可用的备份。</translation>
    </message>
    <message>
        <source>Start empty</source>
        <translation>从空白开始</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>退出</translation>
    </message>
</context>
<context>
    <name>ReportDialog</name>
    <message>
        <source>Import report</source>
        <translation>导入报告</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>新增</translation>
    </message>
    <message>
        <source>Updated</source>
        <translation>更新</translation>
    </message>
    <message>
        <source>Unchanged</source>
        <translation>未变</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>跳过</translation>
    </message>
    <message>
        <source>Country taken for numbers without a country code: {country}. If that is wrong, change it in Settings and import again.</source>
        <translation>不带国际区号的号码按此国家或地区处理：{country}。如有误，请在设置中更改后重新导入。</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>详情</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>未导入</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>已移除</translation>
    </message>
    <message>
        <source>{name}, {place}: {cause}</source>
        <translation>{name}，{place}：{cause}</translation>
    </message>
    <message>
        <source>{place}: {cause}</source>
        <translation>{place}：{cause}</translation>
    </message>
</context>
<context>
    <name>ResultCard</name>
    <message>
        <source>Time left to cancel</source>
        <translation>剩余的可取消时间</translation>
    </message>
    <message>
        <source>Nobody was called. Please say it again.</source>
        <translation>没有拨打任何电话。请再说一遍。</translation>
    </message>
    <message>
        <source>Cancelled. Nobody was called.</source>
        <translation>已取消，没有拨打任何电话。</translation>
    </message>
    <message>
        <source>Call ended</source>
        <translation>通话已结束</translation>
    </message>
    <message>
        <source>Or did you mean</source>
        <translation>或者您是指</translation>
    </message>
    <message>
        <source>Say “cancel” or press Esc to stop.</source>
        <translation>说“取消”或按 Esc 键即可停止。</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Call now</source>
        <translation>立即呼叫</translation>
    </message>
    <message>
        <source>Say “the second one”, or press its number.</source>
        <translation>说“第二个”，或按对应的数字键。</translation>
    </message>
    <message>
        <source>Say “yes” or “no”, or press Y or N.</source>
        <translation>说“是”或“不是”，或按 Y、N 键。</translation>
    </message>
    <message>
        <source>No</source>
        <translation>不是</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>是</translation>
    </message>
    <message>
        <source>Hang up</source>
        <translation>挂断</translation>
    </message>
    <message>
        <source>Call settings</source>
        <translation>通话设置</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>重试</translation>
    </message>
    <message>
        <source>Calling in {seconds} s</source>
        <translation>{seconds} 秒后呼叫</translation>
    </message>
    <message>
        <source>That was not understood. Say it again, or use a button.</source>
        <translation>没有听懂。请再说一遍，或使用按钮。</translation>
    </message>
</context>
<context>
    <name>SetBar</name>
    <message>
        <source>Phrase set</source>
        <translation>短语集</translation>
    </message>
    <message>
        <source>New set…</source>
        <translation>新建短语集…</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>检查</translation>
    </message>
    <message>
        <source>Import or export</source>
        <translation>导入或导出</translation>
    </message>
    <message>
        <source>More for this set</source>
        <translation>此短语集的更多操作</translation>
    </message>
    <message>
        <source>Import a set from a zip file or spreadsheet…</source>
        <translation>从 zip 文件或电子表格导入短语集…</translation>
    </message>
    <message>
        <source>Import a spreadsheet into this set…</source>
        <translation>把电子表格导入此短语集…</translation>
    </message>
    <message>
        <source>Export as a zip file, with recordings…</source>
        <translation>导出为 zip 文件（含录音）…</translation>
    </message>
    <message>
        <source>Export as a spreadsheet…</source>
        <translation>导出为电子表格…</translation>
    </message>
    <message>
        <source>Add a language…</source>
        <translation>添加语言…</translation>
    </message>
    <message>
        <source>Add a list of slot values…</source>
        <translation>添加可变项取值列表…</translation>
    </message>
    <message>
        <source>Rename the set…</source>
        <translation>重命名短语集…</translation>
    </message>
    <message>
        <source>Delete the set…</source>
        <translation>删除短语集…</translation>
    </message>
    <message>
        <source>New set</source>
        <translation>新建短语集</translation>
    </message>
    <message>
        <source>Translate into</source>
        <translation>翻译成</translation>
    </message>
    <message>
        <source>Add a language</source>
        <translation>添加语言</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>语言</translation>
    </message>
    <message>
        <source>New list</source>
        <translation>新建列表</translation>
    </message>
    <message>
        <source>Rename the set</source>
        <translation>重命名短语集</translation>
    </message>
    <message>
        <source>Delete “{text}”?</source>
        <translation>要删除“{text}”吗？</translation>
    </message>
    <message>
        <source>Your changes and recordings are deleted, and the original set comes back.</source>
        <translation>您的修改和录音将被删除，短语集会恢复原样。</translation>
    </message>
    <message>
        <source>Its phrases and recordings are deleted. This cannot be undone.</source>
        <translation>其中的短语和录音都将被删除，且无法撤销。</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>The check found no problem.</source>
        <translation>检查未发现问题。</translation>
    </message>
    <message>
        <source>Checking the set…</source>
        <translation>正在检查短语集…</translation>
    </message>
    <message>
        <source>Phrase sets (*.zip *.csv *.tsv *.txt)</source>
        <translation>短语集 (*.zip *.csv *.tsv *.txt)</translation>
    </message>
    <message>
        <source>Spreadsheets (*.csv *.tsv *.txt)</source>
        <translation>电子表格 (*.csv *.tsv *.txt)</translation>
    </message>
    <message>
        <source>Zip files (*.zip)</source>
        <translation>Zip 文件 (*.zip)</translation>
    </message>
    <message>
        <source>Spreadsheets (*.csv)</source>
        <translation>电子表格 (*.csv)</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>导入</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>导出</translation>
    </message>
    <message>
        <source>Exported to {file}.</source>
        <translation>已导出到 {file}。</translation>
    </message>
    <message>
        <source>Phrases added: {added}. Changed: {changed}.</source>
        <translation>新增短语 {added} 条，修改 {changed} 条。</translation>
    </message>
    <message>
        <source>Columns left out: {names}.</source>
        <translation>未导入的列：{names}。</translation>
    </message>
</context>
<context>
    <name>SetEditor</name>
    <message>
        <source>Edit phrase sets</source>
        <translation>编辑短语集</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>This cannot be saved as it is. Discard the changes?</source>
        <translation>当前内容无法保存。要放弃修改吗？</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>放弃</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>This set comes with Saydial. Your first change makes your own copy.</source>
        <translation>这是 Saydial 自带的短语集。首次修改时会为您创建副本。</translation>
    </message>
    <message>
        <source>Delete “{text}”?</source>
        <translation>要删除“{text}”吗？</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>删除</translation>
    </message>
</context>
<context>
    <name>SetPicker</name>
    <message>
        <source>Phrase sets</source>
        <translation>短语集</translation>
    </message>
    <message>
        <source>All phrase sets</source>
        <translation>全部短语集</translation>
    </message>
</context>
<context>
    <name>SettingsPage</name>
    <message>
        <source>Settings</source>
        <translation>设置</translation>
    </message>
</context>
<context>
    <name>Sidebar</name>
    <message>
        <source>Dial</source>
        <translation>拨号</translation>
    </message>
    <message>
        <source>Phrasebook</source>
        <translation>短语手册</translation>
    </message>
    <message>
        <source>Contacts</source>
        <translation>联系人</translation>
    </message>
    <message>
        <source>History</source>
        <translation>通话记录</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>Hands-free is on</source>
        <translation>语音唤醒已开启</translation>
    </message>
</context>
<context>
    <name>Startup</name>
    <message>
        <source>Saydial cannot start.</source>
        <translation>Saydial 无法启动。</translation>
    </message>
</context>
<context>
    <name>TalkButton</name>
    <message>
        <source>Hold or tap this button, or Space, and speak.</source>
        <translation>按住或点按此按钮或空格键，然后说话。</translation>
    </message>
    <message>
        <source>Stop listening</source>
        <translation>停止听</translation>
    </message>
    <message>
        <source>Talk</source>
        <translation>说话</translation>
    </message>
</context>
<context>
    <name>TalkPanel</name>
    <message>
        <source>Hold or tap to talk</source>
        <translation>按住或点按后说话</translation>
    </message>
    <message>
        <source>Listening…</source>
        <translation>正在听…</translation>
    </message>
    <message>
        <source>Esc cancels</source>
        <translation>按 Esc 键取消</translation>
    </message>
    <message>
        <source>Space works too</source>
        <translation>也可以按空格键</translation>
    </message>
    <message>
        <source>No speech was heard.</source>
        <translation>没有听到说话声。</translation>
    </message>
    <message>
        <source>No speech was heard. If you spoke, the microphone is very quiet.</source>
        <translation>没有听到说话声。如果您说了话，说明麦克风音量太小。</translation>
    </message>
</context>
<context>
    <name>Tasks</name>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
</context>
<context>
    <name>Time</name>
    <message>
        <source>Today</source>
        <translation>今天</translation>
    </message>
    <message>
        <source>Yesterday</source>
        <translation>昨天</translation>
    </message>
    <message>
        <source>{day}, {time}</source>
        <translation>{day} {time}</translation>
    </message>
</context>
<context>
    <name>Transcript</name>
    <message>
        <source>Conversation</source>
        <translation>对话</translation>
    </message>
    <message>
        <source>What you say and what they answer appears here.</source>
        <translation>您说的话和对方的回答会显示在这里。</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>导出…</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>清空</translation>
    </message>
    <message>
        <source>Kept only until you clear it or quit.</source>
        <translation>清空或退出后不再保留。</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>回答</translation>
    </message>
    <message>
        <source>You</source>
        <translation>您</translation>
    </message>
</context>
<context>
    <name>Transfer</name>
    <message>
        <source>Contacts (*.vcf *.vcard *.csv *.tsv *.txt);;All files (*)</source>
        <translation>联系人 (*.vcf *.vcard *.csv *.tsv *.txt);;所有文件 (*)</translation>
    </message>
    <message>
        <source>Import contacts</source>
        <translation>导入联系人</translation>
    </message>
    <message>
        <source>Importing {file}…</source>
        <translation>正在导入 {file}…</translation>
    </message>
    <message>
        <source>vCard, for phones and mail programs (*.vcf)</source>
        <translation>vCard，用于手机和邮件程序 (*.vcf)</translation>
    </message>
    <message>
        <source>CSV, for spreadsheets (*.csv)</source>
        <translation>CSV，用于电子表格 (*.csv)</translation>
    </message>
    <message>
        <source>Export contacts</source>
        <translation>导出联系人</translation>
    </message>
    <message>
        <source>contacts</source>
        <translation>联系人</translation>
    </message>
    <message>
        <source>Contacts exported to {file}: {count}</source>
        <translation>已将 {count} 位联系人导出到 {file}</translation>
    </message>
    <message>
        <source>Follow a vCard file</source>
        <translation>同步 vCard 文件</translation>
    </message>
    <message>
        <source>vCards (*.vcf *.vcard)</source>
        <translation>vCard 文件 (*.vcf *.vcard)</translation>
    </message>
    <message>
        <source>Follow a folder of vCards</source>
        <translation>同步 vCard 文件夹</translation>
    </message>
    <message>
        <source>No longer following. The contacts stay.</source>
        <translation>已停止同步，联系人仍会保留。</translation>
    </message>
</context>
<context>
    <name>TranslationView</name>
    <message>
        <source>Stop (Esc)</source>
        <translation>停止 (Esc)</translation>
    </message>
    <message>
        <source>Repeat (Ctrl+R)</source>
        <translation>重播 (Ctrl+R)</translation>
    </message>
    <message>
        <source>Slower (Ctrl+S)</source>
        <translation>慢速 (Ctrl+S)</translation>
    </message>
    <message>
        <source>Fill the screen, to turn it to the other person (F11)</source>
        <translation>全屏显示，方便转给对方看 (F11)</translation>
    </message>
    <message>
        <source>Reviewed translation</source>
        <translation>已审校的译文</translation>
    </message>
    <message>
        <source>Get an answer</source>
        <translation>请对方回答</translation>
    </message>
    <message>
        <source>Full screen</source>
        <translation>全屏</translation>
    </message>
    <message>
        <source>Answer: {answer}</source>
        <translation>回答：{answer}</translation>
    </message>
</context>
<context>
    <name>Tray</name>
    <message>
        <source>Listen now</source>
        <translation>开始听</translation>
    </message>
    <message>
        <source>Open Saydial</source>
        <translation>打开 Saydial</translation>
    </message>
    <message>
        <source>Hands-free</source>
        <translation>语音唤醒</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>退出</translation>
    </message>
    <message>
        <source>Still running. Quit from this icon&apos;s menu.</source>
        <translation>程序仍在运行，可从此图标的菜单退出。</translation>
    </message>
    <message>
        <source>Saydial is listening</source>
        <translation>Saydial 正在听</translation>
    </message>
    <message>
        <source>Saydial waits for its wake phrase</source>
        <translation>Saydial 正在等待唤醒词</translation>
    </message>
</context>
<context>
    <name>VoiceSection</name>
    <message>
        <source>Your voice</source>
        <translation>您的声音</translation>
    </message>
    <message>
        <source>Add a person</source>
        <translation>添加使用者</translation>
    </message>
    <message>
        <source>Remove this person</source>
        <translation>移除此使用者</translation>
    </message>
    <message>
        <source>Who is speaking</source>
        <translation>当前使用者</translation>
    </message>
    <message>
        <source>Each person has a profile for each microphone and language.</source>
        <translation>每位使用者在每个麦克风和每种语言下各有一份声音档案。</translation>
    </message>
    <message>
        <source>Keep learning</source>
        <translation>持续学习</translation>
    </message>
    <message>
        <source>From calls that you place and phrases that you let play. No sound is kept.</source>
        <translation>从您拨出的电话和播放完的短语中学习。不会保存任何声音。</translation>
    </message>
    <message>
        <source>Read ten lines…</source>
        <translation>朗读十句话…</translation>
    </message>
    <message>
        <source>Give it a head start</source>
        <translation>加快学习</translation>
    </message>
    <message>
        <source>It takes a minute.</source>
        <translation>大约需要一分钟。</translation>
    </message>
    <message>
        <source>Reset…</source>
        <translation>重置…</translation>
    </message>
    <message>
        <source>Reset this profile</source>
        <translation>重置此声音档案</translation>
    </message>
    <message>
        <source>Spoken nicknames are kept.</source>
        <translation>录制的昵称会保留。</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>名字：</translation>
    </message>
    <message>
        <source>Remove {name}?</source>
        <translation>要移除{name}吗？</translation>
    </message>
    <message>
        <source>What was learnt of their voice is deleted.</source>
        <translation>已学到的此人的声音特征将被删除。</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Forget what was learnt of this voice?</source>
        <translation>要清除已学到的声音特征吗？</translation>
    </message>
    <message>
        <source>Other people, microphones and languages keep theirs.</source>
        <translation>其他使用者、麦克风和语言的档案不受影响。</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>重置</translation>
    </message>
    <message>
        <source>Me</source>
        <translation>我</translation>
    </message>
    <message>
        <source>Utterances learnt: {count}</source>
        <translation>已学习 {count} 句话</translation>
    </message>
    <message>
        <source>Nothing learnt yet</source>
        <translation>尚未学习</translation>
    </message>
</context>
<context>
    <name>WelcomePage</name>
    <message>
        <source>Welcome to Saydial</source>
        <translation>欢迎使用 Saydial</translation>
    </message>
    <message>
        <source>1. Your voice</source>
        <translation>1. 您的声音</translation>
    </message>
    <message>
        <source>You speak</source>
        <translation>您说的语言</translation>
    </message>
    <message>
        <source>Microphone</source>
        <translation>麦克风</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>音量</translation>
    </message>
    <message>
        <source>Try the samples</source>
        <translation>试用示例</translation>
    </message>
    <message>
        <source>2. Who to call</source>
        <translation>2. 呼叫谁</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>开始使用</translation>
    </message>
    <message>
        <source>Contacts found: {count}</source>
        <translation>已有 {count} 位联系人</translation>
    </message>
    <message>
        <source>Your contacts</source>
        <translation>您的联系人</translation>
    </message>
    <message>
        <source>Practise first</source>
        <translation>先练习一下</translation>
    </message>
    <message>
        <source>No call is placed.</source>
        <translation>不会实际拨打。</translation>
    </message>
    <message>
        <source>Use your own contacts</source>
        <translation>使用自己的联系人</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>导入…</translation>
    </message>
    <message>
        <source>A vCard or CSV file from your phone or mail program.</source>
        <translation>从手机或邮件程序导出的 vCard 或 CSV 文件。</translation>
    </message>
    <message>
        <source>Say a name to call it, or a phrase to have it translated. All offline.</source>
        <translation>说出姓名即可拨号，说出短语即可翻译，全程无需联网。</translation>
    </message>
    <message>
        <source>Skip for now</source>
        <translation>暂时跳过</translation>
    </message>
</context>
<context>
    <name>Widgets</name>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
</context>
</TS>
