package lexicon

var chinese = Language{
	Names: []Name{
		{Password, "密码, 密碼, 口令"},
		{Secret, "密钥, 密鑰, 秘钥, 金鑰, 私钥, 私鑰"},
		{LikelySecret, "令牌, 權杖"},
		{SecurityCode, "安全码, 安全碼"},
	},
	Cues: []CueWords{{phoneNoun, "电话 手机"}, {cardNoun, "卡号 卡號"}},
}
