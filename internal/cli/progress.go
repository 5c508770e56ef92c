package cli

import (
	"fmt"
	"io"
	"os"
	"time"

	"golang.org/x/term"

	"github.com/avviso/avviso/internal/rows"
)

func onTerminal(w io.Writer) bool {
	file, ok := w.(*os.File)
	return ok && term.IsTerminal(int(file.Fd()))
}

// A progress is one line of a terminal that counts rows. A short run never shows it.
type progress struct {
	w     io.Writer
	next  time.Time
	width int
}

const progressEvery = 200 * time.Millisecond

func newProgress(w io.Writer) *progress { return &progress{w: w, next: time.Now().Add(progressEvery)} }

func (p *progress) show(done int, share float64) {
	if time.Now().Before(p.next) {
		return
	}
	line := rows.Count(done, "row")
	if share > 0 {
		line += fmt.Sprintf(" (%d%%)", int(min(share, 1)*100))
	}
	fmt.Fprintf(p.w, "\r%-*s", p.width, line)
	p.next, p.width = time.Now().Add(progressEvery), max(p.width, len(line))
}

func (p *progress) clear() {
	if p.width > 0 {
		fmt.Fprintf(p.w, "\r%*s\r", p.width, "")
	}
}
