//go:build unix

// Launch runs a command and writes its wall time and processor time in
// nanoseconds, and its peak memory in bytes, to a file:
//
//	launch FILE COMMAND [ARGUMENT...]
//
// A child's peak memory counts that of the process which started it, so the
// benchmark, which is large, measures through this small one.
package main

import (
	"fmt"
	"log"
	"os"
	"os/exec"
	"runtime"
	"syscall"
	"time"
)

func main() {
	log.SetFlags(0)
	if len(os.Args) < 3 {
		log.Fatal("usage: launch FILE COMMAND [ARGUMENT...]")
	}
	cmd := exec.Command(os.Args[2], os.Args[3:]...)
	cmd.Stdin, cmd.Stdout, cmd.Stderr = os.Stdin, os.Stdout, os.Stderr
	start := time.Now()
	if err := cmd.Run(); err != nil {
		log.Fatal(err)
	}
	wall, state := time.Since(start), cmd.ProcessState
	peak := int64(state.SysUsage().(*syscall.Rusage).Maxrss)
	if runtime.GOOS != "darwin" {
		peak *= 1024
	}
	usage := fmt.Appendf(nil, "%d %d %d\n", wall, state.UserTime()+state.SystemTime(), peak)
	if err := os.WriteFile(os.Args[1], usage, 0o666); err != nil {
		log.Fatal(err)
	}
}
