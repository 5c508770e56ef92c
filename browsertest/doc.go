// Package browsertest opens the HTML edition in headless Chromium. It is a module of its own,
// so that the other tests need no browser. To keep a picture of each kind of page:
//
//	go test -screenshots DIR
package browsertest
