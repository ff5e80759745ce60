package lexicon

var germanPersonal = Language{Names: []Name{
	{PersonName, `*vorname, vornamen, *nachname, familienname, geburtsname, zweitname, vollständiger name, kundenname, kontoinhaber,
		karteninhaber`},
	{Person, `kunde, kundin, benutzer, patientin, empfänger, absender, ansprechpartner, ansprechpartnerin, mitarbeiter, mitarbeiterin,
		antragsteller, versicherungsnehmer, kreditnehmer, mieter, vermieter, käufer, verkäufer, arbeitnehmer, teilnehmer,
		unterschrift`},
	{Street, "straße, strasse, hausnummer, anschrift, wohnadresse, lieferadresse, rechnungsadresse, postadresse, straßenadresse"},
	{AnyAddress, "adresse"},
	{PostalCode, "plz, postleitzahl"},
	{BirthDate, "geburtsdatum, geburtstag, geboren, geb"},
	{PIN, "geheimzahl"},
	{AccountNumber, "kontonummer, konto nr, bankkonto, bankleitzahl"},
	{AnyAccount, "konto"},
	{Passport, "reisepass, passnummer, reisepassnummer"},
	{DriversLicense, "führerschein, führerscheinnummer"},
	{NationalID, "personalausweis, ausweisnummer, personalausweisnummer, sozialversicherungsnummer, steuernummer, ahv nummer"},
	{GermanyTaxID, "steuer id, steuer idnr, idnr, steueridentifikationsnummer, identifikationsnummer"},
}}
