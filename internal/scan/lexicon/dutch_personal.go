package lexicon

//nolint:misspell // These words are not English.
var dutchPersonal = Language{Names: []Name{
	{PersonName, "voornaam, voornamen, achternaam, tussenvoegsel, familienaam, volledige naam, klantnaam, rekeninghouder"},
	{AnyName, "naam"},
	{Person, `klant, ontvanger, afzender, contactpersoon, werknemer, verzekerde, verzekeringnemer, huurder, koper, aanvrager,
		deelnemer, handtekening`},
	{Street, "straat, straatnaam, huisnummer, woonadres, postadres, straatadres"},
	{AnyAddress, "adres"},
	{BirthDate, "geboortedatum"},
	{AccountNumber, "rekeningnummer, bankrekening, bankrekeningnummer"},
	{AnyAccount, "rekening"},
	{Passport, "paspoort, paspoortnummer"},
	{DriversLicense, "rijbewijs, rijbewijsnummer"},
	{NationalID, "identiteitskaart, id kaart, rijksregisternummer"},
	{NetherlandsBSN, "bsn, burgerservicenummer, sofinummer"},
}}
