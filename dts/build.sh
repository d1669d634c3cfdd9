#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# Usage: build.sh DIRECTORY [BEAGLEBONE-OVERLAY...]
#
# Compiles the overlays into DIRECTORY/raspberrypi and DIRECTORY/beaglebone.
# A BeagleBone overlay is made from its name, MODEL-WIRING[-LINE...], so that
# one which is not shipped can be asked for: 16t202da1j-m68-8bit-read-reset.
set -euo pipefail

here=$(dirname "$(readlink -f "$0")")
out=$1
shift

compatibles=(
	"newhaven,m0420sd-204sdar1-3" "samsung,16t202da1j"
	"newhaven,m0420sd-204mdar1-c" "futaba,na204sd01ac"
	"noritake,cu20045scpb-t23a" "noritake,cu40026scpb-s26a"
)

die() {
	echo "charvfd: $*" >&2
	exit 1
}

# compile SOURCE OUTPUT [CPP-OPTION...]
compile() {
	# dtc knows neither dormant fragments nor parameters.
	cpp -nostdinc -undef -x assembler-with-cpp "${@:3}" "$here/$1" |
		dtc -@ -I dts -O dtb -o "$2" -W no-unique_unit_address \
			-W no-unit_address_vs_reg -W no-model_is_string -W no-label_is_string
}

# Prints the wirings that are shipped for a compatible.
wirings() {
	case $1 in
	*sdar1-3) echo {m68,i80}-{4,8}bit i2c-{27,3f} 3wire spi ;;
	samsung,*) echo {m68,i80}-{4,8}bit i2c-{27,3f} ;;
	*mdar1-c | *cu20045*) echo parallel parallel-busy uart ;;
	*) echo parallel parallel-busy ;;
	esac
}

# Prints the optional lines of a compatible's parallel bus.
optional_lines() {
	case $1 in
	*sdar1-3 | samsung,*) echo read reset ;;
	*cu40026*) echo busy cs read reset ;;
	*) echo busy cs ;;
	esac
}

# beaglebone COMPATIBLE WIRING[-LINE...]
beaglebone() {
	local source=parallel defines=("-DMODEL=\"$1\"") lines='' line

	case $2 in
	m68-[48]bit* | i80-[48]bit* | parallel*)
		[[ $2 == m68* ]] || defines+=(-DWITH_WR)
		[[ $2 == *4bit* ]] || defines+=(-DWITH_8BIT)
		[[ $2 == parallel* ]] || defines+=(-DWITH_RS)
		[[ $1 != *cu40026* ]] || defines+=(-DWITH_RS -DRESET_IS_HIGH)
		lines=${2#*bit}
		lines=${lines#parallel}
		;;
	i2c-[23][[:xdigit:]])
		source=i2c
		defines+=("-DADDRESS=${2#i2c-}" "-DREG=0x${2#i2c-}")
		;;
	3wire | spi | uart) source=$2 ;;
	*) source= ;;
	esac
	[[ $source && " $(wirings "$1")" == *" ${2%%-*}"* ]] ||
		die "${1#*,} has no wiring '$2', but: $(wirings "$1")"

	for line in ${lines//-/ }; do
		[[ " $(optional_lines "$1") " == *" $line "* ]] ||
			die "${1#*,} has no line '$line', but: $(optional_lines "$1")"
		defines+=("-DWITH_${line^^}")
	done
	compile "beaglebone/$source.dtso" "$out/beaglebone/${1#*,}-$2.dtbo" \
		"${defines[@]}"
}

mkdir -p "$out/raspberrypi" "$out/beaglebone"

for source in "$here"/raspberrypi/*.dtso; do
	name=$(basename "$source" .dtso)
	compile "raspberrypi/$name.dtso" "$out/raspberrypi/$name.dtbo"
done

for compatible in "${compatibles[@]}"; do
	for wiring in $(wirings "$compatible"); do
		beaglebone "$compatible" "$wiring"
	done
done

for name; do
	for compatible in "${compatibles[@]}"; do
		if [[ $name == "${compatible#*,}"-* ]]; then
			beaglebone "$compatible" "${name#"${compatible#*,}"-}"
			continue 2
		fi
	done
	die "'$name' does not start with a model's name"
done
