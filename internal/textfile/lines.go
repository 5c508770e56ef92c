package textfile

import (
	"bufio"
	"fmt"
	"io"
)

// MaxLine is the most bytes that one line of rows may hold.
const MaxLine = 32 << 20

// ErrLongLine is the error for a line above MaxLine.
var ErrLongLine = fmt.Errorf("the line is longer than the limit of %d MB", MaxLine>>20)

// ReadLine returns the next line without its end, valid until the next read, or io.EOF. A line
// above MaxLine is skipped without being held and gives ErrLongLine, after which reading can go on.
func ReadLine(r *bufio.Reader) ([]byte, error) {
	var long []byte
	size := 0
	for {
		part, err := r.ReadSlice('\n')
		if err == nil {
			part = part[:len(part)-1]
		}
		size += len(part)
		switch {
		case err == bufio.ErrBufferFull:
			if size <= MaxLine {
				long = append(long, part...)
			}
		case err != nil && (err != io.EOF || size == 0):
			return nil, err
		case size > MaxLine:
			return nil, ErrLongLine
		case long != nil:
			return append(long, part...), nil
		default:
			return part, nil
		}
	}
}
