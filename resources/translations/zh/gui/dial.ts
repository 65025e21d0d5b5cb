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
    <name>ResultCard</name>
    <message>
        <source>Time left to cancel</source>
        <translation>剩余的可取消时间</translation>
    </message>
    <message>
        <source>Dialing…</source>
        <translation>正在拨号…</translation>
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
        <source>“Delete that” takes back the last group.</source>
        <translation>说“删除”可撤回最后一组数字。</translation>
    </message>
    <message>
        <source>Call</source>
        <translation>呼叫</translation>
    </message>
    <message>
        <source>The call failed</source>
        <translation>呼叫失败</translation>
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
