<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh">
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
</TS>
