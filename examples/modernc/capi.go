package main

import (
	"errors"
	"fmt"
	"sync"
	"unsafe"

	"modernc.org/libc"
	lib "modernc.org/tcl/lib"
)

// This file has the parts of Tcl's C API that modernc.org/tcl does not wrap:
// commands that take objects, and the bytes of those.

// An interp is the C side of an interpreter.
type interp struct {
	tls    *libc.TLS
	handle uintptr
}

// An object is the address of a Tcl_Obj.
type object uintptr

// inC returns count values in C memory, which the collector neither moves nor frees.
func inC[T object | lib.Tcl_Obj | lib.Tcl_CmdInfo](address uintptr, count int) []T {
	var value T
	memory := libc.GoBytes(address, count*int(unsafe.Sizeof(value)))
	return unsafe.Slice((*T)(unsafe.Pointer(unsafe.SliceData(memory))), count)
}

func (o object) fields() *lib.Tcl_Obj { return &inC[lib.Tcl_Obj](uintptr(o), 1)[0] }

func (o object) hasText() bool { return o.fields().Fbytes != 0 }

// size returns the bytes in the text, if there is one.
func (o object) size() int { return int(o.fields().Flength) }

// text returns the object's own bytes, which last until it changes.
func (o object) text(tls *libc.TLS) []byte {
	address := lib.XTcl_GetString(tls, uintptr(o))
	return libc.GoBytes(address, o.size())
}

func newObject[T string | []byte](tls *libc.TLS, text T) uintptr {
	o := lib.XTcl_NewObj(tls)
	if len(text) > 0 {
		lib.XTcl_SetObjLength(tls, o, int32(len(text)))
		copy(object(o).text(tls), text)
	}
	return o
}

func (in interp) setResult(text []byte) {
	lib.XTcl_SetObjResult(in.tls, in.handle, newObject(in.tls, text))
}

func (in interp) setError(message, code string) {
	lib.XTcl_SetObjResult(in.tls, in.handle, newObject(in.tls, message))
	lib.XTcl_SetObjErrorCode(in.tls, in.handle, newObject(in.tls, code))
}

var errSetVar = errors.New("the variable cannot be set")

func (in interp) setVar(name, value string) error {
	cName, err := libc.CString(name)
	if err != nil {
		return err
	}
	defer libc.Xfree(in.tls, cName)

	if lib.XTcl_SetVar2Ex(in.tls, in.handle, cName, 0, newObject(in.tls, value), lib.TCL_LEAVE_ERR_MSG) == 0 {
		return errSetVar
	}
	return nil
}

// A handler gets the words after a command's name. A call that it does not
// handle goes to the command that it wraps.
type handler func(args []object) (status int32, handled bool)

// wrap puts a handler in front of a command.
func (in interp) wrap(name string, run handler) error {
	cName, err := libc.CString(name)
	if err != nil {
		return err
	}
	defer libc.Xfree(in.tls, cName)

	size := int(unsafe.Sizeof(lib.Tcl_CmdInfo{}))
	address := in.tls.Alloc(size)
	defer in.tls.Free(size)
	if lib.XTcl_GetCommandInfo(in.tls, in.handle, cName, address) == 0 {
		return fmt.Errorf("there is no command %s", name)
	}

	info := &inC[lib.Tcl_CmdInfo](address, 1)[0]
	wrapped := fromC(info.FobjProc)
	info.FobjProc = toC(func(tls *libc.TLS, data, handle uintptr, count int32, words uintptr) int32 {
		if status, handled := run(inC[object](words, int(count))[1:]); handled {
			return status
		}
		return wrapped(tls, data, handle, count, words)
	})
	lib.XTcl_SetCommandInfo(in.tls, in.handle, cName, address)
	return nil
}

// replace creates a command from a handler, which must handle every call.
func (in interp) replace(name string, run handler) error {
	cName, err := libc.CString(name)
	if err != nil {
		return err
	}
	defer libc.Xfree(in.tls, cName)

	proc := toC(func(_ *libc.TLS, _, _ uintptr, count int32, words uintptr) int32 {
		status, _ := run(inC[object](words, int(count))[1:])
		return status
	})
	if lib.XTcl_CreateObjCommand(in.tls, in.handle, cName, proc, 0, 0) == 0 {
		return fmt.Errorf("cannot create the command %s", name)
	}
	return nil
}

// A proc is a Tcl_ObjCmdProc. The translated C holds a Go function value as a uintptr.
type proc = func(tls *libc.TLS, data, handle uintptr, count int32, words uintptr) int32

// procs keeps alive the functions that only C refers to, until the program ends.
var procs struct {
	sync.Mutex
	all []proc
}

func toC(p proc) uintptr {
	procs.Lock()
	defer procs.Unlock()
	procs.all = append(procs.all, p)
	return *(*uintptr)(unsafe.Pointer(&p))
}

func fromC(address uintptr) proc { return *(*proc)(unsafe.Pointer(&address)) }
