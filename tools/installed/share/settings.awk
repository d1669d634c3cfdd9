# SPDX-License-Identifier: GPL-2.0
#
# Reads /etc/charvfd.conf for apply-settings. Run it with LC_ALL=C. For each line
# that is more than a comment, it prints the line's number and one of these:
#
#   section NAME      NAME is empty if the heading is bad
#   set NAME=VALUE
#   fault MESSAGE
#
# charvfd-setup and the C programs have readers of their own, which the tests hold to
# the same cases. Later versions have to read whatever this one does.

function trim(text) {
	sub(/^[ \t\v\f]+/, "", text)
	sub(/[ \t\v\f]+$/, "", text)
	return text
}

function without_comment(text) {
	sub(/(^|[ \t\v\f])#.*/, "", text)
	return trim(text)
}

# Whether the text is in quotes, with at most a comment after them. Sets "inside".
function is_quoted(text,    quote, size) {
	quote = substr(text, 1, 1)
	size = index(substr(text, 2), quote)
	if ((quote != "\"" && quote != "'") || !size)
		return 0
	inside = substr(text, 2, size - 1)
	return substr(text, size + 2) ~ /^([ \t\v\f]+#.*)?$/
}

# Returns the name that this program uses for a section, or "" if it names no display.
function section_name(name,    label) {
	if (name ~ /^\/dev\/(vfd[0-9]+|vfd\/board)$/)
		sub(/^\/dev\/(vfd\/)?/, "", name)
	if (sub(/^(label[ \t]*=[ \t]*|\/dev\/vfd\/by-label\/)/, "", name)) {
		label = is_quoted(name) ? inside : name
		return label == "" ? "" : "label=" label
	}
	return name ~ /^(all|board|vfd(0|[1-9][0-9]*)|\/dev\/.+)$/ ? name : ""
}

function read_heading(text,    name) {
	has_section = 1
	if (text ~ /\]$/)
		name = section_name(trim(substr(text, 2, length(text) - 2)))
	print number, "section", name
	if (name == "")
		print number, "fault", text " is not [all], [board], [vfdN], [label=NAME] or " \
			"[/dev/PORT], so its settings are skipped"
}

function read_setting(line,    text, equals, name, value, quoted) {
	text = without_comment(line)
	equals = index(text, "=")
	name = trim(substr(text, 1, equals - 1))
	quoted = is_quoted(trim(substr(line, equals + 1)))
	value = quoted ? inside : trim(substr(text, equals + 1))

	if (equals && name ~ /[^\t -~]/)
		print number, "fault", "'" name "' has a character that is not ASCII, " \
			"which may be an invisible one"
	else if (equals && name ~ /^[A-Za-z0-9_]+$/ && name ~ /[A-Z]/)
		print number, "fault", "'" name "' has to be in lower case"
	else if (!equals || name !~ /^[a-z0-9_]+$/ || (value == "" && !quoted))
		print number, "fault", "'" text "' is not of the form name = value"
	else if (!has_section)
		print number, "fault", "a section, such as [all], has to come first"
	else
		print number, "set", name "=" value
}

function read_line(line) {
	number++
	# Text that was copied from a web page can have no-break spaces.
	gsub("\302\240", " ", line)
	line = trim(line)
	if (line ~ /^\[/)
		read_heading(without_comment(line))
	else if (line ~ /^[^#]/)
		read_setting(line)
}

# The byte-order mark that Windows writes
NR == 1 { sub("^\357\273\277", "") }

# A line ends in LF, in CR LF or in CR.
{
	sub(/\r$/, "")
	count = split($0 "\r", lines, "\r")
	for (i = 1; i < count; i++)
		read_line(lines[i])
}
