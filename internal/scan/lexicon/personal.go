package lexicon

// personalLanguages name the fields of the group "personal".
var personalLanguages = []Language{{Names: []Name{{PersonName, "first name, last name, full name, surname"}}}}
