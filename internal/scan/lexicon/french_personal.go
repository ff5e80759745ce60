package lexicon

//nolint:misspell // These words are not English.
var frenchPersonal = Language{Names: []Name{
	{PersonName, "prénom, prénoms, nom de famille, nom complet, nom de naissance, nom du client, nom du titulaire"},
	{AnyName, "nom"},
	{Person, `titulaire, destinataire, expéditeur, bénéficiaire, emprunteur, assuré, locataire, acheteur, vendeur, salarié,
		employé, passager, étudiant, élève, joueur`},
	{Street, "rue, adresse postale, adresse de livraison, adresse de facturation"},
	{AnyAddress, "domicile"},
	{PostalCode, "code postal"},
	{BirthDate, "date de naissance, date naissance, né le, née le"},
	{PIN, "code confidentiel"},
	{AccountNumber, "numéro de compte, compte bancaire"},
	{AnyAccount, "compte"},
	{Passport, "passeport"},
	{DriversLicense, "permis de conduire"},
	{NationalID, "carte d'identité, numéro fiscal, numéro d'identité"},
	{FranceNIR, "nir, sécurité sociale, numéro de sécu, numéro insee"},
	{CanadaSIN, "assurance sociale"},
}}
