package lexicon

var koreanPersonal = Language{Names: []Name{
	{PersonName, "성명"},
	{AnyName, "이름"},
	{AnyAddress, "주소"},
	{PostalCode, "우편번호"},
	{BirthDate, "생년월일"},
	{AccountNumber, "계좌번호"},
	{Passport, "여권번호"},
	{NationalID, "주민등록번호"},
}}
