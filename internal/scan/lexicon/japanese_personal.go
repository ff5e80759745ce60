package lexicon

var japanesePersonal = Language{Names: []Name{
	{PersonName, "氏名, お名前"},
	{Street, "住所"},
	{PostalCode, "郵便番号"},
	{BirthDate, "生年月日"},
	{PIN, "暗証番号"},
	{AccountNumber, "口座番号"},
	{Passport, "旅券番号, パスポート番号"},
	{NationalID, "マイナンバー, 個人番号"},
}}
