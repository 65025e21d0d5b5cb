<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh">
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
    <message>
        <source>Rang</source>
        <translation>曾响铃</translation>
    </message>
    <message>
        <source>Answered</source>
        <translation>已接听</translation>
    </message>
    <message>
        <source>Missed</source>
        <translation>未接</translation>
    </message>
    <message>
        <source>Declined</source>
        <translation>已拒接</translation>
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
        <source>Your calls appear here, and are kept only on this computer.</source>
        <translation>通话记录会显示在这里，并且只保存在本机。</translation>
    </message>
    <message>
        <source>Call back</source>
        <translation>回拨</translation>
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
    <name>Listener</name>
    <message>
        <source>“{name}” is not plugged in, so the default microphone is in use.</source>
        <translation>“{name}”未连接，已改用默认麦克风。</translation>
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
    <message>
        <source>Listening…</source>
        <translation>正在听…</translation>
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
</TS>
