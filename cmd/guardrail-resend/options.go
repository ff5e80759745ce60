package main

import (
	"cmp"
	"crypto/tls"
	"crypto/x509"
	"errors"
	"flag"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/delivery"
)

const usage = `Usage: guardrail-resend [flags] [FOLDER or FILE]...

Sends the events that the SIEM refused once more, and removes from the files those that it takes.
The collector may go on running. Without a path it reads $QUEUE_DIR/refused.

`

type options struct {
	url, tokenFile, caFile, certFile, keyFile string
	header                                    http.Header
}

// parse takes what the flags leave out from the variables that the example configurations read.
func parse(args []string, getenv func(string) string, stderr io.Writer) (delivery.Target, []string, error) {
	o := options{header: http.Header{}}
	flags := flag.NewFlagSet("guardrail-resend", flag.ContinueOnError)
	flags.SetOutput(stderr)
	flags.Usage = func() {
		fmt.Fprint(stderr, usage)
		flags.PrintDefaults()
	}
	flags.StringVar(&o.url, "url", "", "the exporter's endpoint (default $SIEM_URL, $OPENSEARCH_URL or $SPLUNK_URL)")
	flags.StringVar(&o.tokenFile, "token-file", "", "a file with the SIEM's token (default $SIEM_TOKEN_FILE, or the token in $SPLUNK_TOKEN)")
	flags.StringVar(&o.caFile, "ca-file", "", "the authority that signed the SIEM's certificate (default $SIEM_CA_FILE, or the system's)")
	flags.StringVar(&o.certFile, "cert-file", "", "a client certificate, for mutual TLS")
	flags.StringVar(&o.keyFile, "key-file", "", "the client certificate's key")
	var headers []string
	flags.Func("header", "one more header, as 'Name: value'; may be repeated", func(header string) error {
		headers = append(headers, header)
		return nil
	})
	if err := flags.Parse(args); err != nil {
		return delivery.Target{}, nil, err
	}
	for _, header := range headers {
		name, value, ok := strings.Cut(header, ":")
		if !ok {
			return delivery.Target{}, nil, errors.New("--header takes 'Name: value'")
		}
		o.header.Add(strings.TrimSpace(name), strings.TrimSpace(value))
	}
	target, err := o.target(getenv)
	if err != nil {
		return delivery.Target{}, nil, err
	}
	paths := flags.Args()
	if len(paths) == 0 {
		paths = []string{filepath.Join(cmp.Or(getenv("QUEUE_DIR"), "queue"), "refused")}
	}
	var files []string
	for _, path := range paths {
		found, err := delivery.Files(path)
		if err != nil {
			return delivery.Target{}, nil, err
		}
		files = append(files, found...)
	}
	return target, files, nil
}

func (o options) target(getenv func(string) string) (delivery.Target, error) {
	named := slices.DeleteFunc([]string{getenv("SIEM_URL"), getenv("OPENSEARCH_URL"), getenv("SPLUNK_URL")}, func(u string) bool { return u == "" })
	if o.url == "" && len(named) > 1 {
		return delivery.Target{}, errors.New("the environment names several SIEMs; choose one with --url")
	}
	address, err := url.Parse(cmp.Or(o.url, cmp.Or(named...)))
	if err != nil || address.Host == "" || address.Scheme != "http" && address.Scheme != "https" {
		// The text is not repeated, since it may hold a password.
		return delivery.Target{}, errors.New("--url takes the exporter's endpoint, such as https://siem.example.com:4318")
	}
	var token string
	if path := cmp.Or(o.tokenFile, getenv("SIEM_TOKEN_FILE")); path != "" {
		text, err := os.ReadFile(path)
		if err != nil {
			return delivery.Target{}, err
		}
		// As in the collector, the token is the file's first word.
		words := strings.Fields(string(text))
		if len(words) == 0 {
			return delivery.Target{}, fmt.Errorf("%s holds no token", path)
		}
		token = words[0]
	}
	transport := http.DefaultTransport.(*http.Transport).Clone()
	transport.TLSClientConfig, err = o.tls(cmp.Or(o.caFile, getenv("SIEM_CA_FILE")))
	return delivery.Target{URL: address, Token: token, HECToken: getenv("SPLUNK_TOKEN"), Header: o.header, Transport: transport}, err
}

func (o options) tls(caFile string) (*tls.Config, error) {
	config := &tls.Config{}
	if caFile != "" {
		text, err := os.ReadFile(caFile)
		if err != nil {
			return nil, err
		}
		config.RootCAs = x509.NewCertPool()
		if !config.RootCAs.AppendCertsFromPEM(text) {
			return nil, fmt.Errorf("%s holds no certificate", caFile)
		}
	}
	if o.certFile != "" || o.keyFile != "" {
		certificate, err := tls.LoadX509KeyPair(o.certFile, o.keyFile)
		if err != nil {
			return nil, err
		}
		config.Certificates = []tls.Certificate{certificate}
	}
	return config, nil
}
