package lexicon

var chinesePersonal = Language{Names: []Name{
	{PersonName, "姓名, 收件人, 收货人, 联系人"},
	{Street, "住址, 收货地址, 家庭地址, 详细地址"},
	{AnyAddress, "地址"},
	{PostalCode, "邮编, 邮政编码"},
	{BirthDate, "出生日期, 生日"},
	{AccountNumber, "银行账号"},
	{Passport, "护照号, 护照号码"},
	{ChinaResidentID, "身份证, 身份证号, 身份证号码"},
}}
