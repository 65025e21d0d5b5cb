<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh">
<context>
    <name>AccountLine</name>
    <message>
        <source>Report</source>
        <translation>报告</translation>
    </message>
    <message>
        <source>Sign in…</source>
        <translation>登录…</translation>
    </message>
    <message>
        <source>Sync now</source>
        <translation>立即同步</translation>
    </message>
    <message>
        <source>Remove…</source>
        <translation>移除…</translation>
    </message>
    <message>
        <source>Syncing with {account}…</source>
        <translation>正在与 {account} 同步…</translation>
    </message>
    <message>
        <source>{account} cannot be reached. Last synced: {when}</source>
        <translation>无法连接 {account}。上次同步：{when}</translation>
    </message>
    <message>
        <source>{account}: {cause}</source>
        <translation>{account}：{cause}</translation>
    </message>
    <message>
        <source>Synced with {account}: {when}. Some of it was left out.</source>
        <translation>已与 {account} 同步：{when}。有些内容未导入。</translation>
    </message>
    <message>
        <source>Synced with {account}: {when}</source>
        <translation>已与 {account} 同步：{when}</translation>
    </message>
</context>
<context>
    <name>AccountLines</name>
    <message>
        <source>Stop syncing with {account}?</source>
        <translation>停止与 {account} 同步吗？</translation>
    </message>
    <message>
        <source>Its password is forgotten. Its contacts stay.</source>
        <translation>密码将被删除，联系人仍然保留。</translation>
    </message>
    <message>
        <source>Remove the account</source>
        <translation>移除账户</translation>
    </message>
</context>
<context>
    <name>ColumnList</name>
    <message>
        <source>Columns</source>
        <translation>各列</translation>
    </message>
    <message>
        <source>The first contact is in row</source>
        <translation>第一位联系人所在的行</translation>
    </message>
    <message>
        <source>Column {letter}</source>
        <translation>{letter} 列</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>不导入</translation>
    </message>
    <message>
        <source>Phone: {label}</source>
        <translation>电话：{label}</translation>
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
        <source>Middle name</source>
        <translation>中间名</translation>
    </message>
    <message>
        <source>Last name</source>
        <translation>姓</translation>
    </message>
    <message>
        <source>Start of the last name</source>
        <translation>姓的前缀</translation>
    </message>
    <message>
        <source>Nickname</source>
        <translation>昵称</translation>
    </message>
    <message>
        <source>Before the name</source>
        <translation>姓名前的称谓</translation>
    </message>
    <message>
        <source>After the name</source>
        <translation>姓名后的称谓</translation>
    </message>
    <message>
        <source>Company</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>Job title</source>
        <translation>职务</translation>
    </message>
    <message>
        <source>Pronunciation</source>
        <translation>读音</translation>
    </message>
    <message>
        <source>Sound of the first name</source>
        <translation>名的读音</translation>
    </message>
    <message>
        <source>Sound of the middle name</source>
        <translation>中间名的读音</translation>
    </message>
    <message>
        <source>Sound of the last name</source>
        <translation>姓的读音</translation>
    </message>
    <message>
        <source>Identifier</source>
        <translation>标识符</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>分组</translation>
    </message>
    <message>
        <source>Country</source>
        <translation>国家或地区</translation>
    </message>
    <message>
        <source>Country code</source>
        <translation>国际区号</translation>
    </message>
    <message>
        <source>Area code</source>
        <translation>区号</translation>
    </message>
    <message>
        <source>Extension</source>
        <translation>分机号</translation>
    </message>
    <message>
        <source>Label of the phone</source>
        <translation>号码标签</translation>
    </message>
    <message>
        <source>Related person</source>
        <translation>关系人</translation>
    </message>
    <message>
        <source>Kind of relation</source>
        <translation>关系</translation>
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
        <source>Related people</source>
        <translation>关系人</translation>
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
        <source>This is me: these are “my mother”, “my manager”</source>
        <translation>这是我本人：这些人就是“我妈妈”“我经理”</translation>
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
        <source>Job title</source>
        <translation>职务</translation>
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
        <source>Related people</source>
        <translation>关系人</translation>
    </message>
    <message>
        <source>mother: Ann Lee; manager: Tom Baker</source>
        <translation>妈妈：李芳；经理：王强</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Write “{text}” as a relation, a colon and a name: mother: Ann Lee</source>
        <translation>请把“{text}”写成关系、冒号加姓名，如 妈妈：李芳</translation>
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
        <source>Sync with an account…</source>
        <translation>与账户同步…</translation>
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
        <source>Export, sync and follow</source>
        <translation>导出和同步</translation>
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
    <name>FileOptions</name>
    <message>
        <source>Encoding</source>
        <translation>编码</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>请选择…</translation>
    </message>
    <message>
        <source>Country of numbers without a code</source>
        <translation>无国际区号的号码所属国家或地区</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>工作表</translation>
    </message>
    <message>
        <source>None: dial them as written</source>
        <translation>无：按原样拨打</translation>
    </message>
    <message>
        <source>All sheets</source>
        <translation>所有工作表</translation>
    </message>
    <message>
        <source>Western European</source>
        <translation>西欧</translation>
    </message>
    <message>
        <source>Central European</source>
        <translation>中欧</translation>
    </message>
    <message>
        <source>Cyrillic</source>
        <translation>西里尔文</translation>
    </message>
    <message>
        <source>Greek</source>
        <translation>希腊文</translation>
    </message>
    <message>
        <source>Turkish</source>
        <translation>土耳其文</translation>
    </message>
    <message>
        <source>Hebrew</source>
        <translation>希伯来文</translation>
    </message>
    <message>
        <source>Arabic</source>
        <translation>阿拉伯文</translation>
    </message>
    <message>
        <source>Baltic</source>
        <translation>波罗的海</translation>
    </message>
    <message>
        <source>Vietnamese</source>
        <translation>越南文</translation>
    </message>
    <message>
        <source>Thai</source>
        <translation>泰文</translation>
    </message>
    <message>
        <source>Japanese</source>
        <translation>日文</translation>
    </message>
    <message>
        <source>Korean</source>
        <translation>韩文</translation>
    </message>
    <message>
        <source>Simplified Chinese</source>
        <translation>简体中文</translation>
    </message>
    <message>
        <source>Traditional Chinese</source>
        <translation>繁体中文</translation>
    </message>
</context>
<context>
    <name>FirstContacts</name>
    <message>
        <source>And {count} more.</source>
        <translation>还有 {count} 位。</translation>
    </message>
    <message>
        <source>{label} {number} (default)</source>
        <translation>{label} {number}（默认）</translation>
    </message>
    <message>
        <source>No number</source>
        <translation>没有号码</translation>
    </message>
    <message>
        <source>Import {name}</source>
        <translation>导入{name}</translation>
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
    <name>LeftOut</name>
    <message>
        <source>Also left out</source>
        <translation>其他未导入的内容</translation>
    </message>
    <message>
        <source>No name or number is left out.</source>
        <translation>没有遗漏任何姓名或号码。</translation>
    </message>
    <message>
        <source>Import it all the same</source>
        <translation>仍然导入</translation>
    </message>
    <message>
        <source>The right number</source>
        <translation>正确的号码</translation>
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
    <message>
        <source>Assistant</source>
        <translation>助理</translation>
    </message>
</context>
<context>
    <name>PreviewDialog</name>
    <message>
        <source>Import {file}</source>
        <translation>导入 {file}</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>导入</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>正在读取…</translation>
    </message>
    <message>
        <source>Contacts ({count})</source>
        <translation>联系人（{count}）</translation>
    </message>
    <message>
        <source>Left out ({count})</source>
        <translation>未导入（{count}）</translation>
    </message>
    <message>
        <source>{added} to add, {updated} to update, {unchanged} already here.</source>
        <translation>将添加 {added} 位，更新 {updated} 位，{unchanged} 位已存在。</translation>
    </message>
    <message>
        <source>Some of the file is left out: see the second tab.</source>
        <translation>文件中有些内容不会导入，请查看第二个标签页。</translation>
    </message>
    <message>
        <source>Choose the encoding in which the names are spelled correctly.</source>
        <translation>请选择能正确显示姓名的编码。</translation>
    </message>
    <message>
        <source>Say which columns hold a name and a phone number.</source>
        <translation>请指明哪一列是姓名，哪一列是电话号码。</translation>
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
        <source>Country taken for numbers without a country code: {country}.</source>
        <translation>没有国际区号的号码按此国家或地区处理：{country}。</translation>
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
    <name>SignInDialog</name>
    <message>
        <source>Sign in again</source>
        <translation>重新登录</translation>
    </message>
    <message>
        <source>Sync with an account</source>
        <translation>与账户同步</translation>
    </message>
    <message>
        <source>Nextcloud, iCloud, Fastmail or any other CardDAV server. Saydial only reads your contacts, and keeps the password in the system&apos;s keyring.</source>
        <translation>支持 Nextcloud、iCloud、Fastmail 及其他 CardDAV 服务器。Saydial 只读取联系人，密码保存在系统密钥环中。</translation>
    </message>
    <message>
        <source>Server or e-mail address</source>
        <translation>服务器或电子邮件地址</translation>
    </message>
    <message>
        <source>User name</source>
        <translation>用户名</translation>
    </message>
    <message>
        <source>If not the e-mail address</source>
        <translation>与电子邮件地址不同时填写</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>密码</translation>
    </message>
    <message>
        <source>iCloud and Fastmail need an app password</source>
        <translation>iCloud 和 Fastmail 需要应用专用密码</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>连接</translation>
    </message>
    <message>
        <source>Looking for your address books…</source>
        <translation>正在查找通讯录…</translation>
    </message>
    <message>
        <source>The server points to {origin}. May your password be sent there?</source>
        <translation>服务器指向 {origin}。允许向它发送密码吗？</translation>
    </message>
    <message>
        <source>Allow</source>
        <translation>允许</translation>
    </message>
</context>
<context>
    <name>Syncer</name>
    <message>
        <source>The account was removed. Its contacts stay.</source>
        <translation>账户已移除，其中的联系人仍然保留。</translation>
    </message>
    <message>
        <source>{account} was not synced: {cause}</source>
        <translation>{account} 未能同步：{cause}</translation>
    </message>
</context>
<context>
    <name>Transfer</name>
    <message>
        <source>Contacts (*.vcf *.vcard *.csv *.tsv *.txt *.xlsx *.ods);;All files (*)</source>
        <translation>联系人 (*.vcf *.vcard *.csv *.tsv *.txt *.xlsx *.ods);;所有文件 (*)</translation>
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
        <source>Reading {file}…</source>
        <translation>正在读取 {file}…</translation>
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
    <name>Widgets</name>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
</context>
</TS>
