package lexicon

var english = Language{
	Names: []Name{
		{Password, "*password, passwords, *passwd, pwd, *passphrase, passcode, pass phrase, password hash"},
		{Password, "requirepass, masterauth, rootpw, bindpw, storepass, keypass, passin, passout, sshpass, dbpass, dbpwd, userpass, adminpass, pragma key, pragma rekey"},
		{Secret, "*secret, *apikey, accountkey, accesskey, secretkey, privatekey, authtoken, accesstoken, apitoken"},
		{Secret, "secret string, secret binary, secret text, client key data, seed phrase, recovery phrase, psk, refreshtoken"},
		{Secret, "auth salt, nonce salt, logged in salt, auth ident, unseal keys b, unseal keys hex, recovery keys b, recovery keys hex"},
		{Cookie, "cookie, cookies"},
		{Authorization, "authorization"},
		{LikelySecret, "auth, credential, credentials, creds, sessionid, jsessionid, phpsessid, *token, jwt, github pat"},
		{SecurityCode, "cvv, cvc, ccv, cvn, card csc, card cid, card code, security code, card verification code"},
		{keyWord, "key, keys"},
		{tokenWord, "token, tokens"},
		{passWord, "pass, pw"},
		{signatureWord, "sig, signature, hmac"},
		{codeWord, "code, ticket, appid, sid, client_assertion, code_verifier"},
		{loginCall, "login, authenticate, get connection, mysqli connect, mysqli, pdo"},
		{landmark, "lease duration"},
		{trailer, "prod, production, dev, staging, stage, test, live, new, base, confirm, confirmation, value, plain, plaintext"},
	},
	Cues: []CueWords{
		{phoneNoun, "phone phones telephone tel ph mobile mob cell cellphone fax landline hotline helpline whatsapp msisdn phonenumber"},
		{phoneVerb, "call calls called calling dial dialed dialled ring phoned sms voicemail"},
		{contactVerb, "text texts texted message messages reach reached reachable contact contacted answer answers answering"},
		{lineLabel, "office desk home work direct"},
		{cardNoun, "card cards cc ccn pan visa mastercard maestro amex creditcard cardnumber debit"},
		{ssnNoun, "ssn ssns ss social security itin tin taxpayer"},
		{referenceNoun, "order invoice sku part serial isbn tracking ticket model item product reference ref version build release patent"},
		{preposition, "at on to via me us him her them"},
		{filler, "number numbers no nr num is was are my our your his their the a new s back it of be can"},
	},
}
