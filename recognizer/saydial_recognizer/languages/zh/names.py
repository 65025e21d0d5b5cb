"""The characters that are read differently in a person's name. Readings are likeliest first."""


def _table(text: str) -> dict[str, list[list[str]]]:
    entries = (item.split("=") for item in text.split())
    return {name: [way.split(".") for way in ways.split("|")] for name, ways in entries}


SURNAMES = _table("""
    单=shan4 曾=zeng1 解=xie4 仇=qiu2 区=ou1 朴=piao2|pu2 查=zha1 乐=yue4|le4 翟=zhai2|di2 缪=miao4
    盖=ge3|gai4 覃=qin2|tan2 种=chong2 秘=bi4 繁=po2 召=shao4|zhao4 沈=shen3 任=ren2 华=hua4
    纪=ji3|ji4 燕=yan1 宁=ning4|ning2 那=na1 哈=ha3 过=guo1 都=du1 葛=ge3 应=ying1 曲=qu1 舍=she4
    折=she2 员=yun4 句=gou1 黑=he4|hei1 能=nai4 阚=kan4 隗=wei3|kui2 炅=gui4 贲=ben1 郇=xun2|huan2
    蕃=pi2 薄=bo2 柏=bai3|bo2 卜=bu3 长=chang2 重=chong2 朝=chao2 藏=zang1 车=che1 谌=chen2|shen4
    褚=chu3 干=gan1 冠=guan4 观=guan4 莞=guan3 俞=yu2 相=xiang4|xiang1 尉=wei4|yu4 蔚=yu4|wei4
    宿=su4 莘=shen1|xin1 洗=xian3 冼=xian3 眭=sui1 占=zhan1 訾=zi1 祭=zhai4 殷=yin1 於=yu1 么=yao1
    要=yao1 行=xing2 兴=xing1 铫=yao2 撒=sa3 沙=sha1 什=shi2 乜=nie4 粘=nian2 逄=pang2 便=pian2
    番=pan1 亓=qi2 戚=qi1 强=qiang2 茄=qie2 瞿=qu2 少=shao4 盛=sheng4 台=tai2 镡=tan2|xin2 万=wan4
    鲜=xian1 叶=ye4 曹=cao2 朱=zhu1 肖=xiao1 贾=jia3 监=jian4 靳=jin4 隽=juan4 角=jue2 卷=juan4
    阿=a1 南=nan2 费=fei4 佛=fo2 拓=tuo4 庹=tuo3 和=he2 还=huan2 会=kuai4|hui4 空=kong1 令=ling4
    尉迟=yu4.chi2 万俟=mo4.qi2 长孙=zhang3.sun1 单于=chan2.yu2 澹台=tan2.tai2 令狐=ling2.hu2
    皇甫=huang2.fu3 诸葛=zhu1.ge3 欧阳=ou1.yang2 司马=si1.ma3 上官=shang4.guan1 司徒=si1.tu2
    司空=si1.kong1 东方=dong1.fang1 夏侯=xia4.hou2 公孙=gong1.sun1 慕容=mu4.rong2 宇文=yu3.wen2
    轩辕=xuan1.yuan2 端木=duan1.mu4 独孤=du2.gu1 南宫=nan2.gong1 西门=xi1.men2 申屠=shen1.tu2
    闻人=wen2.ren2 赫连=he4.lian2 呼延=hu1.yan2 钟离=zhong1.li2 濮阳=pu2.yang2 淳于=chun2.yu2
    太史=tai4.shi3 百里=bai3.li3 拓跋=tuo4.ba2 乐正=yue4.zheng4 子车=zi3.ju1 宰父=zai3.fu3
    亓官=qi2.guan1 鲜于=xian1.yu2 仲长=zhong4.chang2 公冶=gong1.ye3 第五=di4.wu3
""")
GIVEN_NAMES = _table("""
    乐=le4|yue4 茜=qian4|xi1 晟=sheng4|cheng2 蔚=wei4|yu4 柏=bo2|bai3 朝=zhao1|chao2 隽=jun4|juan4
    长=chang2 行=xing2|hang2 重=zhong4|chong2 乾=qian2 得=de2 地=di4 都=du1 了=liao3 着=zhuo2
    少=shao4 为=wei2 兴=xing1 莘=xin1|shen1 娜=na4|nuo2 莎=sha1 曾=zeng1 传=chuan2 还=huan2
    珲=hui1|hun2 颉=jie2|xie2 禅=chan2 菲=fei1 思=si1 子=zi3 儿=er2 和=he2 一=yi1 的=di4 应=ying1
    查=cha2|zha1 露=lu4 薄=bo2 单=dan1|shan4 俊=jun4 铣=xian3 沈=shen3 泊=bo2 琢=zhuo2 著=zhu4
""")
FAMILIAR_PREFIXES = "老小阿大"
"""Said before a surname, as in 老单."""
