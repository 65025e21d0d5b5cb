<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh">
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
</TS>
