package lexicon

var russianPersonal = Language{Names: []Name{
	{PersonName, "фамилия, отчество, фио"},
	{AnyName, "имя"},
	{Street, "улица"},
	{AnyAddress, "адрес"},
	{PostalCode, "почтовый индекс"},
	{BirthDate, "дата рождения"},
	{PIN, "пин код"},
	{AccountNumber, "номер счета, номер счёта"},
	{Passport, "паспорт, номер паспорта"},
	{NationalID, "снилс"},
}}
