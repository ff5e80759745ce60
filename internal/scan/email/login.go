package email

import (
	"slices"
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/looks"
)

// An at sign also joins a user to a host, and an algorithm to the domain that defined it.

var (
	remotePrograms = chars.NewWordSet("ssh scp sftp rsync mosh autossh sshfs ssh-copy-id slogin plink pscp ansible")
	systemUsers    = chars.NewWordSet("root ubuntu ec2-user centos debian fedora azureuser opc core pi vagrant deploy postgres www-data hadoop hdfs jenkins mockbuild buildd")
	localDomains   = chars.NewWordSet("local localdomain internal lan svc")
	// definers name SSH's algorithms and extensions after their domains.
	definers = []string{"openssh.com", "openssh.org", "libssh.org", "ssh.com", "lysator.liu.se", "bitvise.com", "tinyssh.org", "putty.projects.tartarus.org"}
	features = chars.NewWordSet("gcm zlib keepalive statvfs fstatvfs hardlink fsync lsetstat limits ping eow query tun")
	// vocabularies start the annotations of OData and Redfish, as in Members@odata.count.
	vocabularies = []string{"odata.", "Redfish.", "Message.Extended", "microsoft.graph.", "OData.Community."}
	// labelled are Kotlin's keywords in this@Outer.name.
	labelled = chars.NewWordSet("this super")
	owners   = chars.NewWordSet("self this np torch")
)

func isNoAddress(text string, start, at, end int) bool {
	user, host := text[start:at], text[at+1:end]
	if user == "git" || user == "GIT" || labelled.Has(user) && !commonDomains.Has(host[strings.LastIndexByte(host, '.')+1:]) || strings.HasSuffix(text[:chars.BeforeQuote(text, start)], "realm=") || isMessageID(text, start, at) || strings.HasPrefix(user, "SDATA.") || !endsInTopLevelDomain(host) && !isCalledAddress(text, start) || isNode(user, host) || isPackageName(host) || chars.HasAnyPrefix(host, vocabularies) || isRemotePath(text, end) || isMachinesName(text, start, at, end) {
		return true
	}
	if slices.Contains(definers, host) && (chars.In(user)&(chars.Hyphen|chars.Digits) != 0 || features.Has(user)) {
		return true
	}
	first, _, _ := strings.Cut(host, ".")
	isMachine := localDomains.Has(host[strings.LastIndexByte(host, '.')+1:]) || strings.Count(host, ".") > 1 && chars.In(first)&chars.Digits != 0
	// A version can go on, as in 20190521-1.ph3.
	if chars.Digits.At(text, end) && chars.Digits.At(host, 0) {
		return true
	}
	return owners.Has(first) && first != "self" || first == "self" && strings.HasPrefix(user, "self.") || isMachine && (systemUsers.Has(user) || isOwnComputer(text, start, host)) ||
		strings.HasSuffix(host, ".compute.amazonaws.com") || strings.HasSuffix(host, ".compute-1.amazonaws.com") || strings.HasSuffix(host, ".cluster.local") ||
		strings.HasPrefix(text[end:], "'s password") || strings.HasPrefix(text[end:], ": Permission denied") || followsRemoteProgram(text, start)
}

// computers stand in the names that people's machines get.
var computers = chars.NewWordSet("macbook mbp imac laptop desktop thinkpad ip")

// isOwnComputer recognises the login that git and ssh-keygen write where they know no address.
func isOwnComputer(text string, start int, host string) bool {
	const shortestKey = 32
	first, _, _ := strings.Cut(host, ".")
	if !localDomains.Has(host[strings.LastIndexByte(host, '.')+1:]) {
		return false
	}
	keyEnd := len(strings.TrimRight(text[:start], "= "))
	return looks.HasWord(first, computers) || chars.ContainsFold(first, "macbook") || keyEnd < start && keyEnd-chars.Base64.Start(text, keyEnd, max(0, keyEnd-shortestKey)) == shortestKey
}

// isNode recognises a node of Erlang or Celery, which is named after its machine.
func isNode(user, host string) bool {
	_, domain, _ := strings.Cut(host, ".")
	return (user == "rabbit" || user == "celery" || user == "ns_1" || user == "couchdb" || user == "emqx") && (strings.Count(host, ".") > 1 && !strings.HasPrefix(domain, "co") || len(domain) > len("info") || localDomains.Has(domain))
}

var packageRoots = []string{"org.", "com.", "io.", "java.", "kotlin.", "kotlinx.", "android."}

// isPackageName recognises a domain that is written backwards, as org.eclipse.jface is.
func isPackageName(host string) bool {
	if !chars.HasAnyPrefix(host, packageRoots) || strings.Count(host, ".") < 2 {
		return false
	}
	last := host[strings.LastIndexByte(host, '.')+1:]
	return !commonDomains.Has(last) && (len(last) > 2 || strings.HasPrefix(host, "org.eclipse.") || strings.HasPrefix(host, "org.apache."))
}

// isMachinesName recognises a shell's prompt, the builder of a kernel, a service in Kerberos and a mail in an archive.
func isMachinesName(text string, start, at, end int) bool {
	before, after := text[:start], text[end:]
	// An m after a bracket has been taken for the end of a colour code.
	if strings.HasSuffix(before, "[m") && docLinks.Has(text[start-1:at]) {
		return true
	}
	switch chars.ByteAt(text, start-1) {
	case '$':
		// A variable, or the id of an article or a mail, which has several parts.
		return looks.LikeConstant(text[start:at]) || chars.ByteAt(text, end) == '>' && chars.Alnum.At(text, start-2)
	case '%':
		return text[start:at] == "s" || text[start:at] == "d"
	case '[':
		if docLinks.Has(text[start:at]) {
			return true
		}
		folder := (chars.Name | chars.Slash | chars.Tilde).End(after, 1)
		return strings.HasPrefix(after, " ") && chars.ByteAt(after, folder) == ']' && chars.OneOf(chars.ByteAt(after, folder+1), "#$")
	case '(':
		return strings.HasPrefix(after, ") (gcc")
	case '/':
		service, _ := chars.WordBefore(text, start-1)
		isInArchive := chars.In(text[start:at])&chars.Digits != 0 && strings.Contains(before[max(0, start-lexicon.LongestName):], "lore.kernel.org/")
		return isInArchive || service == "message-id" || strings.HasSuffix(before, "/message-id/flat/") || (services.Has(service) || text[start:at] == "admin") && chars.In(text[at:end])&chars.Lower == 0
	}
	return false
}

// docLinks start the links in GNOME's documentation, as in [class@Gtk.Widget].
var docLinks = chars.NewWordSet("alias callback class const ctor enum flags func iface method property signal struct type vfunc")

var services = chars.NewWordSet("krbtgt host http ldap cifs nfs dns hdfs hive yarn kafka zookeeper")

// isRemotePath recognises user@host:path/to/file.
func isRemotePath(text string, end int) bool {
	if chars.ByteAt(text, end) != ':' {
		return false
	}
	path := text[end+1 : (chars.URL64|chars.Dot|chars.Slash|chars.Tilde).End(text, end+1)]
	return chars.OneOf(chars.ByteAt(path, 0), "/~") || chars.HasSuffixFold(path, ".git")
}

// followsRemoteProgram reports whether only flags, their values and paths stand between ssh and the position.
func followsRemoteProgram(text string, i int) bool {
	const mostArguments, longestArgument = 12, 120
	if followsProse(text, i) {
		return false
	}
	// A plain word must be a flag's value.
	needsFlag := false
	for range mostArguments {
		end := chars.Blank.Start(text, i, 0)
		if end == i {
			return false
		}
		for i = end; i > max(0, end-longestArgument) && text[i-1] > ' ' && !chars.FollowsLineBreak(text, i) && !chars.OneOf(text[i-1], "\"`"); {
			i--
		}
		switch word := text[i+1+max(strings.LastIndexByte(text[i:end], '>'), strings.LastIndexByte(text[i:end], '(')) : end]; {
		case remotePrograms.Has(word):
			return !needsFlag && word[0] >= 'a'
		case word == "" || word == "-C" || needsFlag && word[0] != '-':
			return false
		default:
			needsFlag = word[0] != '-' && chars.In(word)&(chars.Slash|chars.Dot) == 0
		}
	}
	return false
}

// followsProse is the quick way out, after two words in lower case of which the last names no program.
func followsProse(text string, i int) bool {
	if chars.ByteAt(text, i-1) != ' ' {
		return false
	}
	last := chars.ShortWordStart(text, i-1)
	return last < i-1 && chars.ByteAt(text, last-1) == ' ' && chars.Lower.At(text, last-2) && chars.ByteAt(text, chars.ShortWordStart(text, last-1)-1) == ' ' && !remotePrograms.Has(text[last:i-1])
}
