<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh">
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
        <source>Ring</source>
        <translation>响铃</translation>
    </message>
    <message>
        <source>Practise answering</source>
        <translation>练习接听</translation>
    </message>
    <message>
        <source>Pretends that someone is calling.</source>
        <translation>模拟一次来电。</translation>
    </message>
    <message>
        <source>Voicemail number</source>
        <translation>语音信箱号码</translation>
    </message>
    <message>
        <source>For “call voicemail”. A comma is a pause before more keys.</source>
        <translation>用于“拨打语音信箱”。逗号表示先停顿，再发送后面的按键。</translation>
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
        <source>KDE Connect only hands the number over: on the phone, you tap its notification and press Call.</source>
        <translation>KDE Connect 只会把号码发到手机：请在手机上点按通知，再按呼叫键。</translation>
    </message>
    <message>
        <source>Testing…</source>
        <translation>正在测试…</translation>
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
        <source>Say the phrase, and then your command. The microphone stays on.</source>
        <translation>先说唤醒词，再说指令。麦克风会一直开着。</translation>
    </message>
    <message>
        <source>Start at login</source>
        <translation>登录时启动</translation>
    </message>
    <message>
        <source>In the tray, waiting for the wake phrase.</source>
        <translation>在托盘中等待唤醒词。</translation>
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
        <source>Quick</source>
        <translation>快速</translation>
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
        <source>Quick suits an old computer, but errs more. Compact is smaller still.</source>
        <translation>快速模型适合旧电脑，但更容易出错。精简模型更小。</translation>
    </message>
</context>
<context>
    <name>SettingsPage</name>
    <message>
        <source>Settings</source>
        <translation>设置</translation>
    </message>
</context>
</TS>
