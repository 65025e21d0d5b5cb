<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh">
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
    <name>HandsFree</name>
    <message>
        <source>Hands-free is off: {reason}</source>
        <translation>语音唤醒已关闭：{reason}</translation>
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
</TS>
