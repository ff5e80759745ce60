package lexicon

var spanishPersonal = Language{Names: []Name{
	{PersonName, `apellido, apellidos, apellido paterno, apellido materno, nombre completo, primer nombre, segundo nombre,
		nombre de pila, nombre del cliente, nombre del titular, nombre del paciente`},
	{AnyName, "nombre, nombres"},
	{Person, `cliente, paciente, titular, destinatario, remitente, beneficiario, solicitante, asegurado, empleado, pasajero,
		comprador, vendedor, prestatario, arrendatario, médico`},
	{Street, "calle, domicilio, dirección postal, dirección de envío"},
	{AnyAddress, "dirección"},
	{PostalCode, "código postal"},
	{BirthDate, "fecha de nacimiento, fecha nacimiento, nacido, nacida, nací, nació"},
	{AccountNumber, "número de cuenta, cuenta bancaria, clabe"},
	{AnyAccount, "cuenta"},
	{Passport, "pasaporte"},
	{DriversLicense, "licencia de conducir, permiso de conducir, carnet de conducir"},
	{NationalID, "cédula, curp, documento de identidad, seguridad social, nass"},
	{SpainDNI, "dni, d.n.i, nie, nif"},
}}
