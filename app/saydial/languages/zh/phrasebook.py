"""The phrasebook's commands in Mandarin, and the words that it compares sentences by."""

from saydial.languages.phrasebook import AmountWords, PhraseCommands, TellingWords, listed

COMMANDS = PhraseCommands(
    sayings={
        "repeat": listed("重复, 重播, 再放一遍, 重复问题"),
        "slower": listed("慢一点, 慢速播放, 放慢一点"),
        "stop": listed("停止, 停止播放, 取消"),
        "use-set": listed("切换到{}, 使用{}短语"),
        "use-all-sets": listed("使用全部短语, 切换到全部短语"),
        "translate-to": listed("翻译成{}, 切换到{}"),
        "listen-in": listed("改听{}, 识别{}"),
        "decline": listed("不是, 不对, 都不是, 都不对, 取消, 停止"),
        "interview": listed("开始{}问诊, {}问诊, 开始询问{}"),
        "next": listed("下一个, 下一题, 下一个问题"),
        "back": listed("上一个, 上一题, 上一个问题, 返回"),
        "end-interview": listed("结束问诊, 停止问诊"),
        "enlarge": listed("全屏, 全屏显示, 获取回答"),
        "hand-out": listed("打印医嘱, 打印医嘱单"),
        "new-patient": listed("新病人, 新患者, 下一位病人, 下一位患者, 新对话"),
    },
    yes=listed("是, 是的, 对, 对的, 没错, 播放"),
    ordinals=tuple((f"第{number}个", f"第{number}句") for number in "一二三四"),
    short_names=lambda title, _: (title[:2],),
)

_OPPOSITES = """
    左 / 右
    往东, 向东, 东边 / 往南, 向南, 南边 / 往西, 向西, 西边 / 往北, 向北, 北边
    往上, 向上, 抬, 上楼, 楼上 / 往下, 向下, 放下, 下楼, 楼下
    往前, 向前 / 往后, 向后
    里面, 室内, 屋里 / 外面, 室外
    高 / 低
    多喝, 多吃, 增加 / 少喝, 少吃, 减少
    大一, 大号, 太大 / 小一, 小号, 太小
    快一点, 快点 / 慢一点, 慢点
    饭前, 餐前, 空腹 / 饭后, 餐后
    之前, 以前 / 之后, 以后
    早上, 上午 / 下午, 晚上
    今天 / 明天 / 昨天
    打开, 开门, 睁, 张开 / 关上, 关掉, 关门, 关闭, 闭上
    开始, 继续 / 停
    推 / 拉
    热敷, 热水, 太热 / 冰敷, 冷敷, 冷水, 太冷
    好转 / 加重
    安全 / 危险
    正常 / 异常
    阳性 / 阴性
    吸气 / 呼气
    上车 / 下车
    穿上, 戴上 / 脱, 摘
    至少, 最少 / 最多
"""

TELLING_WORDS = TellingWords(
    negations=listed("不, 没, 别, 无, 未, 勿, 禁止, 避免"),
    asking_negation=r"(.)[不没](?=\1)|(..)[不没](?=\2)|(?<=.)没有?$",
    light_words=tuple(
        "的了吗呢吧啊请要用能可以会是有在再得把给我你您他她们这那个些太很需应该许准连"
    ),
    idioms=listed(
        """对不起, 不好意思, 不舒服, 不客气, 没关系, 不过, 不然, 差不多, 不错, 别人, 别的, 特别,
        无线, 左右, 一下, 一点, 一些, 一起, 一直, 一定, 一样, 一共, 一般, 一会, 一切, 万一, 千万,
        十分感谢, 星期一, 星期二, 星期三, 星期四, 星期五, 星期六, 周一, 周二, 周三, 周四, 周五,
        周六, 分别, 拉肚子, 零钱, 半夜, 这两天, 前两天"""
    ),
    opposites=tuple(tuple(map(listed, line.split("/"))) for line in _OPPOSITES.strip().split("\n")),
    sides=("左", "右"),
    preface="[你您]好|请问|不好意思|对不起|好的|那么|嗯",
    question=r"[吗呢]$|(.)[不没]\1|没有$|什么|怎么|哪|谁|多[少久大长远]|几|是否",
)

AMOUNT_WORDS = AmountWords(
    numbers={word: number for number, word in enumerate("零一二三四五六七八九")}
    | {"两": 2, "半": 0.5, "一半": 0.5},
    multipliers={"十": 10, "百": 100, "千": 1000},
    point="点",
    and_a_half="半",
    articles=("每",),
    classifiers=("个",),
    measures={
        ("tablet", 1): listed("片, 颗"),
        ("capsule", 1): listed("粒"),
        ("puff", 1): listed("喷, 揿"),
        ("drop", 1): listed("滴"),
        ("unit", 1): listed("单位"),
        ("spoon", 1): listed("勺"),
        ("milliliter", 1): listed("毫升"),
        ("liter", 1): listed("升"),
        ("microgram", 1): listed("微克"),
        ("milligram", 1): listed("毫克"),
        ("milligram", 1000): listed("克"),
        ("time", 1): listed("次, 遍, 顿"),
        ("minute", 1): listed("分钟"),
        ("minute", 60): listed("小时, 钟头"),
        ("o'clock", 1): listed("点, 点钟"),
        ("day", 1): listed("天, 日"),
        ("day", 7): listed("周, 星期, 礼拜"),
        ("month", 1): listed("月"),
        ("month", 12): listed("年"),
        ("night", 1): listed("晚, 晚上"),
        ("person", 1): listed("人, 位"),
        ("meter", 1): listed("米"),
        ("meter", 1000): listed("公里"),
    },
    whole_amounts={},
)
