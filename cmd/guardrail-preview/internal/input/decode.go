// Package input reads OTLP/JSON as people save it, and says what is wrong with the parts that it cannot read.
package input

import (
	"bufio"
	"bytes"
	"compress/flate"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

const (
	bufferSize    = 64 << 10
	byteOrderMark = "\ufeff"
	gzipMagic     = "\x1f\x8b"
	zstdMagic     = "\x28\xb5\x2f\xfd"
	// deepestGzip allows for a .gz that was compressed again on its way.
	deepestGzip = 2
)

var (
	newline  = []byte{'\n'}
	ErrEmpty = errors.New("it is empty")
)

// Decode returns a file's text as UTF-8, going by its first bytes and never by its name.
func Decode(file io.Reader) (*bufio.Reader, error) {
	in := bufio.NewReaderSize(file, bufferSize)
	for layer := 0; ; layer++ {
		head, err := peekHead(in)
		if err != nil {
			return nil, ExplainReadError(err)
		}
		if strings.HasPrefix(head, gzipMagic) && layer < deepestGzip {
			unzipped, err := gzip.NewReader(in)
			if err != nil {
				return nil, ExplainReadError(err)
			}
			in = bufio.NewReaderSize(unzipped, bufferSize)
			continue
		}
		if cause := binaryFormat(head); cause != "" {
			return nil, errors.New(cause)
		}
		if wide := wideEncoding(head); wide != nil {
			return bufio.NewReaderSize(wide.NewDecoder().Reader(in), bufferSize), nil
		}
		return in, nil
	}
}

// peekHead waits for a few bytes only, since a pipe may be slow to bring more.
func peekHead(in *bufio.Reader) (string, error) {
	const least, most = 8, 512
	if _, err := in.Peek(least); err != nil && !errors.Is(err, io.EOF) {
		return "", err
	}
	head, err := in.Peek(min(in.Buffered(), most))
	return string(head), err
}

func hasAt(head string, offset int, magic string) bool {
	return len(head) >= offset && strings.HasPrefix(head[offset:], magic)
}

// binaryFormat says why a file that starts with head cannot be read, or returns "".
func binaryFormat(head string) string {
	// The file exporter puts four bytes of length before each message that is not plain JSON.
	const lengthPrefix, tarMagicOffset = 4, 257
	framed := hasAt(head, 0, "\x00")
	switch {
	case hasAt(head, 0, zstdMagic):
		return "compressed with zstd; pipe it through zstd -dc"
	case framed && hasAt(head, lengthPrefix, zstdMagic):
		return "compressed with zstd by the file exporter, message by message; write it without compression"
	case hasAt(head, 0, "PK\x03\x04"):
		return "a zip archive; unpack it first"
	case hasAt(head, tarMagicOffset, "ustar"):
		return "a tar archive; unpack it first"
	case hasAt(head, 0, "\xfd7zXZ"):
		return "compressed with xz; pipe it through xz -dc"
	case hasAt(head, 0, "BZh"):
		return "compressed with bzip2; pipe it through bzip2 -dc"
	case hasAt(head, 0, gzipMagic):
		return "gzipped several times over; unpack it first"
	// In OTLP's protobuf the first field's tag is a newline, and a second field's tag soon follows.
	case framed && hasAt(head, lengthPrefix, "\n"),
		hasAt(head, 0, "\n") && !hasAt(head, 1, "\x00") && strings.Contains(head, "\x12"):
		return "protobuf, not JSON; write it with the file exporter's format: json"
	}
	return ""
}

// wideEncoding needs no byte-order mark: JSON and YAML start in ASCII, so the zero bytes tell.
func wideEncoding(head string) encoding.Encoding {
	switch {
	case hasAt(head, 0, "\xff\xfe\x00\x00"), hasAt(head, 1, "\x00\x00\x00"):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case hasAt(head, 0, "\x00\x00"):
		return utf32.UTF32(utf32.BigEndian, utf32.UseBOM)
	case hasAt(head, 0, "\xff\xfe"), hasAt(head, 1, "\x00"):
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case hasAt(head, 0, "\xfe\xff"), hasAt(head, 0, "\x00"):
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	}
	return nil
}

func ExplainReadError(err error) error {
	var corrupt flate.CorruptInputError
	switch {
	case errors.Is(err, io.ErrUnexpectedEOF):
		return errors.New("the gzip data is cut off")
	case errors.Is(err, gzip.ErrHeader), errors.Is(err, gzip.ErrChecksum), errors.As(err, &corrupt):
		return errors.New("the gzip data is damaged")
	}
	return WithoutPath(err)
}

// WithoutPath is for messages that start with the file's name already.
func WithoutPath(err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		return pathErr.Err
	}
	return err
}

// firstInvalidByte returns -1 for UTF-8.
func firstInvalidByte(text []byte) int {
	if utf8.Valid(text) {
		return -1
	}
	for at := 0; ; {
		at += bytes.IndexRune(text[at:], utf8.RuneError)
		_, size := utf8.DecodeRune(text[at:])
		if size == 1 {
			return at
		}
		at += size
	}
}

func ReadText(path string) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	decoded, err := Decode(file)
	if err != nil {
		return nil, err
	}
	text, err := io.ReadAll(decoded)
	if err != nil {
		return nil, ExplainReadError(err)
	}
	if at := firstInvalidByte(text); at >= 0 {
		return nil, fmt.Errorf("line %d is not UTF-8, perhaps a Windows code page; save the file as UTF-8", 1+bytes.Count(text[:at], newline))
	}
	return text, nil
}
