package oracle

import (
	"fmt"
	"strings"
)

// This file generates lists of patterns that are shaped like those which services load, with
// subjects to look up in them.

// ListShapes are the shapes that PatternList knows.
var ListShapes = []string{"actions", "agents", "devices", "domains", "extensions", "grid", "urls"}

// A listShape makes one rule, which is one pattern or more, and a subject that the rule matches.
type listShape func() (patterns []string, subject string)

// PatternList returns about n patterns of a shape, and a number of subjects. Some of those match a
// pattern, and the others are of the same kind.
func (g *Generator) PatternList(shape string, n, subjects int) (list, lookups []string) {
	next := g.listShape(shape, n)

	var matching []string
	for len(list) < n {
		patterns, subject := next()
		list = append(list, patterns...)
		matching = append(matching, subject)
	}

	for i := range subjects {
		_, subject := next()
		if i%4 == 0 {
			subject = g.pick(matching...)
		}
		lookups = append(lookups, subject)
	}
	return list, lookups
}

func (g *Generator) listShape(shape string, n int) listShape {
	switch shape {
	case "actions":
		return g.actions(n)
	case "agents":
		return g.agents(n)
	case "devices":
		return g.device
	case "domains":
		return g.domain
	case "extensions":
		return g.extension
	case "grid":
		return g.grid(n)
	}
	return g.url
}

// name returns a word of at least so many letters.
func (g *Generator) name(least int) string {
	letters := make([]byte, least+g.IntN(6))
	for i := range letters {
		letters[i] = 'a' + byte(g.IntN(26))
	}
	return string(letters)
}

// names returns some words that start with a capital.
func (g *Generator) names(count int) []string {
	names := make([]string, count)
	for i := range names {
		names[i] = string(rune('A'+g.IntN(26))) + g.name(3)
	}
	return names
}

// actions are whole names and heads, as in a policy of access.
func (g *Generator) actions(n int) listShape {
	services, objects := g.names(1+n/40), g.names(1+n/10)
	return func() ([]string, string) {
		head := strings.ToLower(g.pick(services...)) + ":" + g.pick("Get", "List", "Describe", "Create", "Delete", "Put")
		action := head + g.pick(objects...)
		if g.IntN(20) == 0 {
			return []string{head + "*"}, action
		}
		return []string{action}, action
	}
}

// agents have many stars, and share each of their literals with many others.
func (g *Generator) agents(n int) listShape {
	devices, browsers := g.names(1+n/100), g.names(20)
	return func() ([]string, string) {
		system := fmt.Sprintf("%d.%d", 2+g.IntN(8), g.IntN(4))
		device := g.pick(devices...)
		browser := fmt.Sprintf("%s/%d.", g.pick(browsers...), g.IntN(60))

		pattern := fmt.Sprintf("Client/5.0 (*Linux*System?%s*%s Build/*) Engine/* (*like*others*) %s*", system, device, browser)
		agent := fmt.Sprintf("Client/5.0 (Linux; U; System %s; en-us; %s Build/K4) Engine/537.36 (much like others) %s0.2 Mobile", system, device, browser)
		return []string{pattern}, agent
	}
}

// device is an id of hardware, known either by its maker and model or by its class.
func (g *Generator) device() ([]string, string) {
	model := fmt.Sprintf("v%04Xp%04X", g.IntN(200), g.IntN(1<<16))
	class := fmt.Sprintf("ic%02Xisc%02X", g.IntN(256), g.IntN(256))
	id := "usb:" + model + "d0100dc00dsc00" + class + "in00"
	if g.IntN(10) == 0 {
		return []string{"usb:v*p*d*dc*dsc*" + class + "in*"}, id
	}
	return []string{"usb:" + model + "d*dc*dsc*ic*isc*in*"}, id
}

func (g *Generator) host() string {
	return g.name(5) + g.pick(".com", ".com", ".net", ".org", ".co.uk")
}

// domain is a host, and all the hosts under it.
func (g *Generator) domain() ([]string, string) {
	host := g.host()
	return []string{host, "*." + host}, g.pick("", "www.", "static.cdn.") + host
}

func (g *Generator) extension() ([]string, string) {
	extension := "." + g.name(1)
	if g.IntN(50) == 0 {
		return []string{"*" + extension + ".[0-9]"}, g.name(4) + extension + ".1"
	}
	return []string{"*" + extension}, g.name(4) + extension
}

// grid combines each of a few heads with each of a few inner literals.
func (g *Generator) grid(n int) listShape {
	side := 1
	for side*side < 2*n {
		side++
	}
	return func() ([]string, string) {
		service, kind := g.IntN(side), g.IntN(side)
		pattern := fmt.Sprintf("arn:aws:svc%d:*:*:kind%d/*", service, kind)
		return []string{pattern}, fmt.Sprintf("arn:aws:svc%d:eu:42:kind%d/name", service, kind)
	}
}

// url is a rule of a filter for advertisements, which has neither a head nor a tail.
func (g *Generator) url() ([]string, string) {
	host, file := g.host(), "/"+g.name(3)+"/"+g.name(4)+".js"
	url := "https://img." + host + "/assets/2026" + file + "?size=300x250"
	return []string{g.pick("*://*."+host+"[/:?]*", "*://*."+host+"/*"+file+"*", "*"+file+"[?]*")}, url
}
