package position

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
)

// form is how a flag's value holds a secret.
type form uint8

const (
	// whole follows the flag or is attached to it. attached is only the latter: mysql -p shop names a database.
	whole form = iota + 1
	attached
	// stored is whole for what goes into a store, which need be no password.
	stored
	// afterColon, afterPercent and afterComma hold a user and a password, as afterSlash does, and afterEquals a name and a secret.
	afterColon
	afterPercent
	afterComma
	afterSlash
	afterEquals
	// last is a switch that makes the command's last argument the password, and piped one that takes it from a pipe.
	last
	piped
	// printing is a switch that makes the command print a secret.
	printing
)

// flagRows hold the flags that name no secret themselves, by the programs that have them, as their manuals give them.
// A subcommand serves as well as a program. A row with no flag only keeps an earlier program's flags from applying.
//
//nolint:misspell // Mosquitto is a program.
var flagRows = []struct {
	programs, flags string
	form            form
}{
	{"mysql mysqldump mysqladmin mysqlimport mysqlshow mysqlcheck mysqlpump mysqlbinlog mysqlslap mysqlsh mysql_upgrade", "-p", attached},
	{"mariadb mariadb-dump mariadb-admin mariadb-import mariadb-check mariadb-backup mariabackup xtrabackup innobackupex 7z 7za 7zr 7zz rar unrar", "-p", attached},
	{"mongo mongosh mongodump mongorestore mongoexport mongoimport mongostat mongotop mongofiles cqlsh cypher-shell beeline mycli", "-p", whole},
	{"couchbase-cli cbbackupmgr rabbitmqadmin taos vsql sshpass login rdesktop psexec twine evil-winrm create-keychain unlock-keychain", "-p", whole},
	{"sqlcmd bcp osql isql tsql mssql-cli ipmitool mosquitto_pub mosquitto_sub zip unzip zipcloak ssh-keygen httping", "-P", whole},
	{"redis-cli redis-benchmark valkey-cli valkey-benchmark keydb-cli", "-a", whole},
	{"ldapsearch ldapadd ldapmodify ldapdelete ldapwhoami ldappasswd ldapcompare ldapmodrdn add-generic-password add-internet-password vsql", "-w", whole},
	{"ldappasswd slappasswd", "-s", whole},
	{"ssh-keygen", "-N", whole},
	{"plink pscp psftp putty", "-pw", whole},
	{"openssl enc ss-local ss-server cryptcat", "-k -K", whole},
	{"snmpwalk snmpget snmpset snmpbulkwalk snmpgetnext snmptable snmptrap", "-c -A -X", whole},
	{"secret " + putParameter, "--value --body -b", stored},
	{"secret", "--from-literal", afterEquals},
	{"nuget hdbsql influx useradd usermod elasticsearch-users", "-p", whole},
	{"nuget set-key-partition-list", "-k", whole},
	{"doctl codecov influx", "-t", stored},
	{"curl", "--oauth2-bearer", whole},
	{"curl", "-u --user -U --proxy-user -E --cert", afterColon},
	{"curl", "-b", afterEquals},
	{"skopeo podman buildah", "--creds --src-creds --dest-creds", afterColon},
	{"etcdctl", "--user", afterColon},
	{"http https xh miniserve", "-a", afterColon},
	{"ab", "-A -P", afterColon},
	{"smbclient smbget smbcacls rpcclient winexe wmic net", "-U --user", afterPercent},
	{"lftp", "-u", afterComma},
	{"htpasswd mosquitto_passwd", "-b -bc -cb -nb -bn -Bb -bB -Bbn -Bbc -bnB -nbB -bcB -cbB -Bnb -Bcb -bm -nbm", last},
	{"sudo", "-S", piped},
	{"login", "--password-stdin --with-token", piped},
	{"passwd", "--stdin", piped},
	{"get-parameter", "--with-decryption", printing},
	{programs: "ssh scp sftp rsync mkdir run exec psql pg_dump cp ls ps grep tar"},
}

// putParameter is AWS's subcommand, whose value is a secret only beside the type SecureString.
const putParameter = "put-parameter"

type flagOf struct{ program, flag string }

var forms, programs, knownFlags, flagLetters = func() (map[flagOf]form, chars.WordSet, chars.WordSet, [128]bool) {
	forms, names, flags, letters := map[flagOf]form{}, "", "", [128]bool{}
	for _, row := range flagRows {
		names, flags = names+" "+row.programs, flags+" "+strings.ToLower(row.flags)
		for program := range strings.FieldsSeq(row.programs) {
			for flag := range strings.FieldsSeq(row.flags) {
				forms[flagOf{program, flag}] = row.form
				letters[flag[1]] = letters[flag[1]] || len(flag) == len("-p")
			}
		}
	}
	return forms, chars.NewWordSet(names), chars.NewWordSet(flags), letters
}()

// command is what the arguments so far say about the next flag.
type command struct {
	program string
	hasUser bool
}

// note takes in an argument.
func (c *command) note(argument string) {
	if !strings.Contains(argument, "://") {
		c.noteWord(argument[strings.LastIndexAny(argument, `/\`)+1:])
	}
}

// noteWord is note for an argument that is no path, and reports whether it named a program.
func (c *command) noteWord(word string) bool {
	if strings.HasPrefix(word, "-") {
		c.hasUser = c.hasUser || word == "-u" || word == "-U" || word == "--user" || word == "--username"
		return false
	}
	word = strings.TrimSuffix(word, ".exe")
	isProgram := programs.Has(word)
	if isProgram {
		c.program = word
	}
	return isProgram
}

// formOf returns how an argument gives a secret, and the length of its flag. In any program, -p after a user's name may be a password.
func (c command) formOf(argument string) (f form, length int, isSure bool) {
	flag, _, _ := strings.Cut(argument, "=")
	if f = forms[flagOf{c.program, flag}]; f != 0 {
		return f, len(flag), c.program != putParameter
	}
	if c.program == "curl" && isUserCluster(argument) {
		return afterColon, len(argument), true
	}
	// MSBuild sets a property with -p:Name=value.
	if len(argument) > len("-p") && argument[1] != '-' && (argument[2] != ':' || !strings.Contains(argument, "=")) {
		if f = forms[flagOf{c.program, argument[:2]}]; f != 0 && f < last {
			return f, len("-p"), f == attached || !chars.Lower.Holds(argument[2:])
		}
	}
	if c.hasUser && c.program == "" && (argument == "-p" || argument == "-P") {
		return whole, len(argument), false
	}
	return 0, 0, false
}

// isUserCluster recognises -u at the end of several flags, as in curl -sSu.
func isUserCluster(flag string) bool {
	return len(flag) <= len("-fsSLku") && strings.HasSuffix(flag, "u") && chars.Letters.Holds(flag[1:])
}

// meaning returns what a flag's value holds.
func (f form) meaning() lexicon.Meaning {
	if f == afterEquals || f == stored {
		return lexicon.Secret
	}
	return lexicon.Password
}

// secretIn returns where the secret starts in a flag's value, or -1.
func (f form) secretIn(value string) int {
	if f < afterColon {
		return 0
	}
	if f == afterSlash && strings.Contains(value, "@") {
		// With a host it is a connection string.
		return -1
	}
	if at := strings.IndexByte(value, ":%,/="[f-afterColon]); at >= 0 {
		return at + 1
	}
	return -1
}

// meaningAfterFlag returns what a flag such as --password or -storepass says about the next argument.
func meaningAfterFlag(words *lexicon.Lexicon, flag string) lexicon.Meaning {
	if len(flag) < len("-pwd") || flag[0] != '-' || len(flag) > lexicon.LongestName || !chars.URL64.Holds(flag) || strings.HasPrefix(flag, "--no-") || flag == "--disabled-password" ||
		strings.HasPrefix(flag, "--ask-") || strings.HasPrefix(flag, "--prompt-") {
		return lexicon.Nothing
	}
	return words.MeaningOf(flag)
}
