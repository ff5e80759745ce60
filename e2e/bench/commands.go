package bench

import (
	"fmt"
	"strings"
)

// commandOutput is what one command prints: lines of one kind, 1.6 KB on average. It has no finding, but much that comes close.
func (w writer) commandOutput() string {
	kinds := []func() string{
		w.fileEntry, w.processEntry, w.counters, w.serviceLog, w.systemLog, w.accessLog, w.apiAnswer, w.packageEntry,
		w.helpEntry, w.manifest, w.stackFrame, w.sourceLine, w.sourceLine, w.sentence,
	}
	return repeat(kinds[w.IntN(len(kinds))], 100+w.IntN(2800))
}

var parts = strings.Fields(`server client worker cache queue index store session config network socket stream buffer
	request handler module runtime storage volume policy token auth user key registry metrics proxy`)

func (w writer) part() string { return w.pick(parts...) }

func (w writer) path() string {
	return w.pick("/usr/local/lib/", "/var/log/", "/etc/", "src/main/") + w.part() + w.pick("/"+w.part(), "-"+w.part()) + w.pick(".so.1", ".conf", ".py", ".json")
}

func (w writer) clock() string {
	return fmt.Sprintf("%02d:%02d:%02d", w.IntN(24), w.IntN(60), w.IntN(60))
}

func (w writer) date(firstYear, years int) string {
	return fmt.Sprintf("%d-%02d-%02d", firstYear+w.IntN(years), 1+w.IntN(12), 1+w.IntN(28))
}

func (w writer) host() string {
	return fmt.Sprintf("10.%d.%d.%d", w.IntN(256), w.IntN(256), w.IntN(256))
}

func (w writer) uuid() string {
	return w.hex(8) + "-" + w.hex(4) + "-4" + w.hex(3) + "-a" + w.hex(3) + "-" + w.hex(12)
}

func (w writer) fileEntry() string {
	return fmt.Sprintf("%s 1 root root %8s Mar %2d %s %s\n", w.pick("-rw-r--r--", "drwxr-xr-x"), w.digits(2+w.IntN(6)), 1+w.IntN(28), w.clock()[:5], w.path())
}

func (w writer) processEntry() string {
	return fmt.Sprintf("%-8s %6d  0.%d  1.%d %7s %6s ?        Ssl  %s   0:%02d %s%s\n", w.pick("root", "app", "www-data"), w.IntN(40000), w.IntN(10), w.IntN(10),
		w.digits(4+w.IntN(4)), w.digits(4), w.clock()[:5], w.IntN(60), w.part(), w.pick(" "+w.path(), " -c "+w.path(), " --"+w.part()+"-"+w.part()+"=on --port="+w.digits(4)))
}

func (w writer) counters() string {
	return fmt.Sprintf("%s_%s%s %s\n", w.part(), w.part(), w.pick("_bytes_total", "_count", ":   ", ""), w.digits(1+w.IntN(11)))
}

func (w writer) serviceLog() string {
	return fmt.Sprintf("%s %s.%03d %s [%s] %s.%s: %s %s for %s took=%d ms\n", w.date(2026, 1), w.clock(), w.IntN(1000), w.pick("INFO", "INFO", "WARN"),
		w.pick("main", "req-"+w.uuid(), "pool-"+w.part()+"-thread-1"), w.part(), w.part(), w.pick("Opening", "Released", "Retrying", "state=idle"), w.part(), w.pick("blk_"+w.digits(19), w.host(), w.part()), w.IntN(900))
}

func (w writer) systemLog() string {
	return fmt.Sprintf("Mar %2d %s web01 %sd[%d]: %s\n", 1+w.IntN(28), w.clock(), w.part(), w.IntN(40000), w.pick(
		"Failed password for root from "+w.host()+" port "+w.digits(5)+" ssh2", "session opened for user app by (uid=0)",
		"Started "+w.part()+"@"+w.digits(1)+".service.", "connection closed (code: 104)", "reloading "+w.path()))
}

func (w writer) accessLog() string {
	return fmt.Sprintf("%s - - [14/Mar/2026:%s +0000] \"GET /%s/%s%s HTTP/1.1\" 200 %s \"-\" \"curl/8.5.0\"\n", w.host(), w.clock(), w.part(), w.digits(3+w.IntN(6)),
		w.pick("", "", "", "?page=2&sort="+w.part(), "?page=1", "?q="+w.part()+"%20"+w.part()), w.digits(4))
}

func (w writer) apiAnswer() string {
	return fmt.Sprintf(`{"id": %s, "node_id": %q, "name": %q, "url": "https://api.example.com/v2/%s/%s", "state": "open", "locked": false, "%s_count": %d, "created_at": "%sT%sZ"},`+"\n",
		w.digits(9), w.alnum(20), w.part(), w.part(), w.digits(4), w.part(), w.IntN(50), w.date(2024, 3), w.clock())
}

func (w writer) packageEntry() string {
	name, version := w.part()+"-"+w.part(), fmt.Sprintf("%d.%d.%d", w.IntN(9), w.IntN(30), w.IntN(12))
	return w.pick("+-- "+name+"@"+version, "Setting up lib"+name+":amd64 ("+version+"-1) ...", "Unpacking "+name+" ("+version+") over (1.0) ...",
		"  Downloading "+name+"-"+version+"-py3-none-any.whl (64 kB)", "  sha256:"+w.hex(64)) + "\n"
}

func (w writer) helpEntry() string {
	return fmt.Sprintf("  %s--%-16s %s\n", w.pick("-"+w.chars("acnpuv", 1)+", ", "    ", "    "), w.part(), strings.TrimSpace(w.sentence()+w.sentence()))
}

func (w writer) manifest() string {
	return fmt.Sprintf("- name: %s\n  image: registry.example.com/%s:1.%d\n  uid: %s\n  resourceVersion: \"%s\"\n  env:\n  - name: %s_PORT\n    value: \"%s\"\n  restartPolicy: Always\n",
		w.part(), w.part(), w.IntN(30), w.uuid(), w.digits(8), strings.ToUpper(w.part()), w.digits(4))
}

func (w writer) stackFrame() string {
	return fmt.Sprintf("  File %q, line %d, in %s_%s\n    return self.%s(%s, timeout=%d)\n", w.path(), w.IntN(900), w.pick("get", "open", "_send"), w.part(), w.part(), w.part(), w.IntN(60))
}

func (w writer) sourceLine() string {
	a, b := w.part(), w.part()
	return w.pick(a+" = options.get("+quoted(b)+", None)", "if ("+a+".length > 0 && !"+b+") {", "}", "return await this."+a+".create({ "+b+", retries: 3 });",
		"def load_"+a+"(self, "+b+": str) -> dict:", "# "+strings.TrimSpace(w.sentence()), "const DEFAULT_"+strings.ToUpper(a)+"_SIZE = "+w.digits(2+w.IntN(6))+";") + "\n    "
}
