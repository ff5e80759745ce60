package lexicon

var polishPersonal = Language{Names: []Name{
	{PersonName, "imię, nazwisko"},
	{Street, "ulica"},
	{PostalCode, "kod pocztowy"},
	{BirthDate, "data urodzenia"},
	{AccountNumber, "numer konta, numer rachunku"},
	{Passport, "paszport, numer paszportu"},
	{PolandPESEL, "pesel"},
}}
