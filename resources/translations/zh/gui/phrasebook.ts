<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh">
<context>
    <name>AnswerPanel</name>
    <message>
        <source>Give this answer</source>
        <translation>提交这个回答</translation>
    </message>
    <message>
        <source>Don&apos;t know</source>
        <translation>不知道</translation>
    </message>
</context>
<context>
    <name>BodyMap</name>
    <message>
        <source>Body map</source>
        <translation>人体图</translation>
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
        <source>Searching…</source>
        <translation>正在搜索…</translation>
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
        <source>No phrase has these words or this meaning.</source>
        <translation>没有包含这些词或这个意思的短语。</translation>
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
    <name>ConversationView</name>
    <message>
        <source>The other person hears it and reads it in their language.</source>
        <translation>对方会听到并看到自己语言的译文。</translation>
    </message>
    <message>
        <source>You can also say {commands}.</source>
        <translation>您还可以说{commands}。</translation>
    </message>
    <message>
        <source>Clear the conversation?</source>
        <translation>清除对话吗？</translation>
    </message>
    <message>
        <source>Its instructions have not been printed or saved.</source>
        <translation>其中的医嘱还没有打印或保存。</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>清空</translation>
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
        <source>Interviews</source>
        <translation>问诊</translation>
    </message>
    <message>
        <source>Conversation</source>
        <translation>对话</translation>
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
        <source>Say it in your own words, or click a phrase</source>
        <translation>用自己的话说，或点击一条短语</translation>
    </message>
    <message>
        <source>The conversation was exported.</source>
        <translation>已导出对话。</translation>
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
        <source>Critical: ask before it plays</source>
        <translation>关键短语：播放前先确认</translation>
    </message>
    <message>
        <source>Goes on the take-home sheet</source>
        <translation>列入带回家的说明</translation>
    </message>
    <message>
        <source>More than one answer can be given</source>
        <translation>可以多选</translation>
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
        <source>A scale from 0 to 10</source>
        <translation>0 到 10 的量表</translation>
    </message>
    <message>
        <source>How long</source>
        <translation>多长时间</translation>
    </message>
    <message>
        <source>A place on the body</source>
        <translation>身体部位</translation>
    </message>
    <message>
        <source>A choice from {list}</source>
        <translation>从 {list} 中选择</translation>
    </message>
    <message>
        <source>{slot} may be left out</source>
        <translation>{slot} 可以省略</translation>
    </message>
    <message>
        <source>A text can hold these slots: {names}</source>
        <translation>文本中可使用这些可变项：{names}</translation>
    </message>
</context>
<context>
    <name>FormView</name>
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
        <source>Check this before it plays</source>
        <translation>播放前请核对</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>播放</translation>
    </message>
    <message>
        <source>Clear the conversation?</source>
        <translation>清除对话吗？</translation>
    </message>
    <message>
        <source>Its instructions have not been printed or saved.</source>
        <translation>其中的医嘱还没有打印或保存。</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>清空</translation>
    </message>
    <message>
        <source>That is not in the phrasebook</source>
        <translation>短语手册中没有这句话</translation>
    </message>
    <message>
        <source>These are near, but say something else.</source>
        <translation>这些比较接近，但意思不同。</translation>
    </message>
    <message>
        <source>Try other words, or search the list.</source>
        <translation>请换个说法，或在列表中搜索。</translation>
    </message>
    <message>
        <source>Their answers</source>
        <translation>对方的回答</translation>
    </message>
    <message>
        <source>Heard: “{words}”</source>
        <translation>听到：“{words}”</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
</context>
<context>
    <name>FullScreenView</name>
    <message>
        <source>Translation</source>
        <translation>译文</translation>
    </message>
    <message>
        <source>Talk (Space)</source>
        <translation>说话（空格键）</translation>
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
    <name>HandoutDialog</name>
    <message>
        <source>Sheet to take home</source>
        <translation>带回家的医嘱单</translation>
    </message>
    <message>
        <source>Sentences on the sheet</source>
        <translation>医嘱单上的句子</translation>
    </message>
    <message>
        <source>Save as PDF…</source>
        <translation>存为 PDF…</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>打印…</translation>
    </message>
    <message>
        <source>Instructions and doses are ticked. Tick anything else that they should keep.</source>
        <translation>医嘱和剂量已勾选。还可以勾选其他需要对方留存的句子。</translation>
    </message>
    <message>
        <source>The instructions and doses that you give will appear here.</source>
        <translation>您给出的医嘱和剂量会显示在这里。</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>A sentence was said with different values. Untick any that was a mistake.</source>
        <translation>同一句话说过不同的内容。请取消勾选说错的那句。</translation>
    </message>
    <message>
        <source>instructions</source>
        <translation>医嘱</translation>
    </message>
    <message>
        <source>PDF files (*.pdf)</source>
        <translation>PDF 文件 (*.pdf)</translation>
    </message>
    <message>
        <source>Save as PDF</source>
        <translation>存为 PDF</translation>
    </message>
</context>
<context>
    <name>InterviewBar</name>
    <message>
        <source>Progress of the interview</source>
        <translation>问诊进度</translation>
    </message>
    <message>
        <source>Previous question</source>
        <translation>上一题</translation>
    </message>
    <message>
        <source>Next question</source>
        <translation>下一题</translation>
    </message>
    <message>
        <source>End</source>
        <translation>结束</translation>
    </message>
</context>
<context>
    <name>InterviewList</name>
    <message>
        <source>Interviews</source>
        <translation>问诊</translation>
    </message>
    <message>
        <source>Each answer leads to the next question. Say “next”, “back” or “repeat”.</source>
        <translation>每个回答都会引出下一个问题。可以说“下一题”“上一题”或“重复”。</translation>
    </message>
    <message>
        <source>The chosen sets have no interviews.</source>
        <translation>所选短语集没有问诊流程。</translation>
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
    <name>Key</name>
    <message>
        <source>Chosen</source>
        <translation>已选</translation>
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
        <source>Decimal point</source>
        <translation>小数点</translation>
    </message>
    <message>
        <source>Erase the last digit</source>
        <translation>删除最后一位</translation>
    </message>
</context>
<context>
    <name>OwnWordsDialog</name>
    <message>
        <source>Your own words</source>
        <translation>您自己的说法</translation>
    </message>
    <message>
        <source>Keep what finds no phrase</source>
        <translation>记下没有找到短语的话</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>导出…</translation>
    </message>
    <message>
        <source>Remembered</source>
        <translation>已记住</translation>
    </message>
    <message>
        <source>Wordings that you confirmed. They now find their phrase first.</source>
        <translation>您确认过的说法。现在它们会优先找到对应的短语。</translation>
    </message>
    <message>
        <source>Not found</source>
        <translation>未找到</translation>
    </message>
    <message>
        <source>A list for whoever keeps the set. It has no dates, but may hold what you said about a patient: read it before you pass it on.</source>
        <translation>供短语集维护者参考。列表不含日期，但可能有您谈到患者的话，转交前请先过目。</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Its phrase is no longer there.</source>
        <translation>对应的短语已不存在。</translation>
    </message>
    <message>
        <source>Spreadsheets (*.csv)</source>
        <translation>电子表格 (*.csv)</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>导出</translation>
    </message>
    <message>
        <source>Exported to {file}.</source>
        <translation>已导出到 {file}。</translation>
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
    <name>PhrasebookPage</name>
    <message>
        <source>Phrasebook</source>
        <translation>短语手册</translation>
    </message>
    <message>
        <source>New patient</source>
        <translation>新患者</translation>
    </message>
    <message>
        <source>Clear the conversation (Ctrl+N)</source>
        <translation>清除对话（Ctrl+N）</translation>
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
        <source>Your own words…</source>
        <translation>您自己的说法…</translation>
    </message>
    <message>
        <source>Confirm every phrase before it plays</source>
        <translation>每条短语播放前都先确认</translation>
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
        <source>Audio (*.wav *.flac *.ogg *.opus *.mp3 *.m4a *.aiff);;All files (*)</source>
        <translation>音频 (*.wav *.flac *.ogg *.opus *.mp3 *.m4a *.aiff);;所有文件 (*)</translation>
    </message>
    <message>
        <source>Attach a recording</source>
        <translation>添加录音</translation>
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
        <source>Export as a zip file, with recordings…</source>
        <translation>导出为 zip 文件（含录音）…</translation>
    </message>
    <message>
        <source>Export as a spreadsheet…</source>
        <translation>导出为电子表格…</translation>
    </message>
    <message>
        <source>Export one language as a pack…</source>
        <translation>将一种语言导出为语言包…</translation>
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
        <source>Ask before a critical phrase plays</source>
        <translation>播放关键短语前先确认</translation>
    </message>
    <message>
        <source>Discard my changes…</source>
        <translation>放弃我的修改…</translation>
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
        <source>Discard your changes to “{text}”?</source>
        <translation>放弃您对“{text}”的修改？</translation>
    </message>
    <message>
        <source>Your edits, recordings and language packs for it are deleted.</source>
        <translation>您对它的修改、录音和语言包都将被删除。</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>放弃</translation>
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
        <source>Add a spreadsheet or language pack to this set…</source>
        <translation>向此短语集添加表格或语言包…</translation>
    </message>
    <message>
        <source>Update this set from a zip file…</source>
        <translation>用 zip 文件更新此短语集…</translation>
    </message>
    <message>
        <source>Export a language pack</source>
        <translation>导出语言包</translation>
    </message>
    <message>
        <source>Sets, language packs and spreadsheets</source>
        <translation>短语集、语言包和表格</translation>
    </message>
    <message>
        <source>Entries left out: {count}. The first: {reason}</source>
        <translation>有 {count} 条未导入。第一条：{reason}</translation>
    </message>
    <message>
        <source>{language} was added.</source>
        <translation>已添加{language}。</translation>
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
        <source>Your changes lie over this set, and stay when it is updated.</source>
        <translation>您的修改叠加在此短语集之上，更新后仍会保留。</translation>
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
    <name>SheetPreview</name>
    <message>
        <source>Import a spreadsheet</source>
        <translation>导入表格</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>导入</translation>
    </message>
    <message>
        <source>Rows: {rows}. The heading is in row {number}; anything above it is skipped.</source>
        <translation>共 {rows} 行。表头在第 {number} 行，其上方的内容将被跳过。</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>列</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>列</translation>
    </message>
    <message>
        <source>Taken for</source>
        <translation>识别为</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>单元格数</translation>
    </message>
    <message>
        <source>Example</source>
        <translation>示例</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>不导入</translation>
    </message>
    <message>
        <source>Category</source>
        <translation>类别</translation>
    </message>
    <message>
        <source>Critical</source>
        <translation>关键短语</translation>
    </message>
    <message>
        <source>{language} in Latin letters</source>
        <translation>{language}的拉丁字母注音</translation>
    </message>
    <message>
        <source>Other ways to say it in {language}</source>
        <translation>{language}的其他说法</translation>
    </message>
    <message>
        <source>Grammatical class in {language}</source>
        <translation>{language}的语法类别</translation>
    </message>
    <message>
        <source>Columns left out: {names}.</source>
        <translation>未导入的列：{names}。</translation>
    </message>
    <message>
        <source>Every column will be imported.</source>
        <translation>所有列都将导入。</translation>
    </message>
</context>
<context>
    <name>SlotForm</name>
    <message>
        <source>Play</source>
        <translation>播放</translation>
    </message>
    <message>
        <source>Choose each part, or say it.</source>
        <translation>请选择或说出每一部分。</translation>
    </message>
    <message>
        <source>Choose, such as “{example}”</source>
        <translation>请选择，例如“{example}”</translation>
    </message>
    <message>
        <source>Optional, such as “{example}”</source>
        <translation>可不选，例如“{example}”</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>不说这部分</translation>
    </message>
</context>
<context>
    <name>StatusLine</name>
    <message>
        <source>Touching: {answer}</source>
        <translation>正在点选：{answer}</translation>
    </message>
    <message>
        <source>Answer: {answer}</source>
        <translation>回答：{answer}</translation>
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
        <source>Take-home sheet…</source>
        <translation>医嘱单…</translation>
    </message>
    <message>
        <source>Kept only until the next patient, or until you quit.</source>
        <translation>只保留到下一位患者或退出程序为止。</translation>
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
</context>
<context>
    <name>_Entries</name>
    <message>
        <source>Delete</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Delete all…</source>
        <translation>全部删除…</translation>
    </message>
    <message>
        <source>Delete the whole list?</source>
        <translation>删除整个列表吗？</translation>
    </message>
</context>
</TS>
