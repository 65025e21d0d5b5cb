"""Mandarin."""

from saydial.languages.language import Language
from saydial.languages.zh import numbers, phrasebook
from saydial.languages.zh.naming import NAMING

MANDARIN = Language(
    code="zh",
    name="Mandarin",
    spoken_name="普通话 (Mandarin)",
    written_name="简体中文",
    usual_region="CN",
    # Many in China run an American English desktop, and 131 2555 0123 is also 1 312 555 0123.
    misleading_regions=("US",),
    wake_phrase="你好语音拨号",
    page_commands={
        "dial": "回到拨号",
        "phrasebook": "打开短语手册",
        "contacts": "打开通讯录",
        "history": "打开通话记录",
        "settings": "打开设置",
    },
    stop_words=("取消", "不是", "不对"),
    key_readings=numbers.key_readings,
    digit_words=numbers.DIGITS,
    naming=NAMING,
    message_commands=("发送短信", "删除上一句", "取消短信"),
    dictation_error_percent=33,
    mac_voice="Tingting",
    demo_target="en",
    phrase_commands=phrasebook.COMMANDS,
    telling_words=phrasebook.TELLING_WORDS,
    amount_words=phrasebook.AMOUNT_WORDS,
    reading_lines=(
        "请给王老师打个电话。",
        "呼叫张经理的手机。",
        "拨打五七三零九。",
        "给妈妈发一条短信。",
        "你哪里觉得不舒服？",
        "孩子们喜欢去公园跑步。",
        "谢谢，这样很好。",
        "从这里到火车站有多远？",
        "每天饭后吃两片药。",
        "如果没人接，二十分钟后再看。",
    ),
)
