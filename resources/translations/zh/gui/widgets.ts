<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh">
<context>
    <name>Announcer</name>
    <message>
        <source>Listening</source>
        <translation>正在听</translation>
    </message>
    <message>
        <source>Heard: {words}</source>
        <translation>听到：{words}</translation>
    </message>
</context>
<context>
    <name>Banner</name>
    <message>
        <source>Dismiss</source>
        <translation>关闭提示</translation>
    </message>
</context>
<context>
    <name>DeafnessAlarm</name>
    <message>
        <source>The microphone works again.</source>
        <translation>麦克风已恢复正常。</translation>
    </message>
    <message>
        <source>Saydial cannot listen. {cause}</source>
        <translation>Saydial 现在听不到您说话。{cause}</translation>
    </message>
</context>
<context>
    <name>HelpCard</name>
    <message>
        <source>What can I say?</source>
        <translation>我可以说什么？</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>关闭提示</translation>
    </message>
    <message>
        <source>Anywhere</source>
        <translation>随时可说</translation>
    </message>
    <message>
        <source>Here</source>
        <translation>此处</translation>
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
    <name>TalkButton</name>
    <message>
        <source>Hold or tap this button, or Space, and speak.</source>
        <translation>按住或点按此按钮或空格键，然后说话。</translation>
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
</context>
<context>
    <name>Widgets</name>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
</context>
</TS>
