# SPDX-License-Identifier: GPL-2.0
#
# Usage: awk -f config-slips.awk PARAMETERS CONFIG...
#
# Names the slips in charvfd's lines of a Raspberry Pi's config.txt. The firmware
# skips or misreads them, and tells only its own log. PARAMETERS is the list
# that is built with the overlays.

function slip(text) {
	printf "%s, line %d: %s\n", FILENAME, FNR, text
}

# The firmware's numbers: hexadecimal with 0x, and octal with a leading 0.
function is_number(value) {
	return value ~ /^(0[xX][0-9a-fA-F]+|0|[1-9][0-9]*)$/
}

function check_model(value,    count, list, i, name, all, hint) {
	count = split(compatibles[overlay], list, " ")
	for (i = 1; i <= count; i++) {
		name = substr(list[i], index(list[i], ",") + 1)
		if (value == name || value == toupper(name))
			return
		if (tolower(value) == name)
			hint = "write model=" name
		all = all " " name
	}
	slip(overlay " has no model '" value "'; " (hint ? hint : "it has" all))
}

# 38 and 39 are addresses both in decimal and as i2cdetect prints them.
function check_address(value) {
	if (tolower(value) ~ /^(2[0-7]|3[a-f])$/)
		slip("addr=" value " lacks its 0x; write addr=0x" value)
	else if (value ~ /^3[89]$/)
		slip("addr=" value " is decimal for " sprintf("0x%x", value) "; write that or 0x" value)
	else if (tolower(value) !~ /^(0x(2[0-7]|3[89a-f])|3[2-7]|5[6-9]|6[0-3])$/)
		slip("addr needs a PCF8574's address: 0x20 to 0x27, or 0x38 to 0x3f")
}

function check_number(name, value) {
	if (value ~ /^0[0-9]+$/)
		slip(name "=" value " is read as octal; leave out the leading 0")
	else if (!is_number(value))
		slip(name " needs a number, as in " name "=N" (value == "" ? "" : ", not '" value "'"))
	else if (name == "pin_power" && switches[section, value]++)
		slip("pin_power=" value " is another display's; each needs its own")
}

function check(parameter,    name, value, type) {
	name = value = parameter
	sub(/=.*/, "", name)
	sub(/^[^=]*=?/, "", value)
	type = (overlay, name) in kind ? kind[overlay, name] : ""

	if (type == "") {
		# A dtparam line may also be meant for the board's own tree.
		if (key == "dtoverlay" || name in known || name ~ /^pin_/)
			slip(overlay " has no parameter '" name "'; see man charvfd-overlays")
	} else if (type == "model") {
		check_model(value)
	} else if (name == "addr") {
		check_address(value)
	} else if (type == "number") {
		check_number(name, value)
	} else if (type == "text" && value == "") {
		slip(name " needs a value")
	} else if (type == "switch" && parameter != name && !is_number(value) &&
		   value !~ /^(y|yes|on|true|n|no|off|false)$/) {
		slip(name " takes on or off, not '" value "'")
	}
}

FILENAME == ARGV[1] {
	kind[$1, $2] = $3
	known[$2]
	if ($2 == "model") {
		kind[$1, $2] = "model"
		for (i = 3; i <= NF; i++)
			compatibles[$1] = compatibles[$1] " " $i
	}
	next
}

{
	sub(/[ \t\r]+$/, "")
	sub(/^[ \t]+/, "")
	key = $0
	sub(/=.*/, "", key)
}

/^\[/ {
	section = $0
}

key == "dtoverlay" || key == "dtparam" {
	text = substr($0, length(key) + 2)
	sub(/[ \t]+#.*/, "", text)
	# A colon may stand for the comma after an overlay's name.
	if (text ~ /^[^,=]*:/)
		sub(/:/, ",", text)
	count = split(text, words, ",")
	first = 1
	if (key == "dtoverlay") {
		overlay = words[first++]
		if (tolower(overlay) ~ /^charvfd/ && !(overlay in compatibles))
			slip("there is no overlay '" overlay "'; see man charvfd-overlays")
	}
	if (!(overlay in compatibles))
		next

	if (length(key "=" text) > 98)
		slip("the firmware reads only 98 characters; move the rest to a dtparam= line")
	for (i = first; i <= count; i++)
		if (words[i] != "")
			check(words[i])
}
