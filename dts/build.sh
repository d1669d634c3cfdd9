#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# Usage: build.sh DIRECTORY [BEAGLEBONE-OVERLAY...]
#
# Compiles the overlays into DIRECTORY/raspberrypi and DIRECTORY/beaglebone,
# for the modules in models.txt. A BeagleBone overlay is made from its name,
# MODEL-WIRING[-LINE...], so that one which is not shipped can be asked for:
# 16t202da1j-m68-8bit-read-reset.
set -euo pipefail

here=$(dirname "$(readlink -f "$0")")
out=$1
shift

die() {
	echo "charvfd: $*" >&2
	exit 1
}

# The columns of models.txt, by model name
models=()
declare -A compatible wirings rs optional reset switches volts
while read -r -a fields; do
	[ ${#fields[@]} = 7 ] || die "models.txt: '${fields[*]}' does not have 7 columns"
	model=${fields[0]#*,}
	models+=("$model")
	compatible[$model]=${fields[0]}
	wirings[$model]=${fields[1]//,/ }
	rs[$model]=${fields[2]#-}
	optional[$model]=${fields[3]#-}
	reset[$model]=${fields[4]#-}
	switches[$model]=${fields[5]#-}
	volts[$model]=${fields[6]}
done < <(grep '^[^#]' "$here/models.txt")

# preprocess SOURCE [CPP-OPTION...]
preprocess() {
	cpp -nostdinc -undef -x assembler-with-cpp "${@:2}" "$here/$1"
}

# compile OUTPUT, from the standard input
compile() {
	# dtc knows neither dormant fragments nor parameters.
	dtc -@ -I dts -O dtb -o "$1" -W no-unique_unit_address \
		-W no-unit_address_vs_reg -W no-model_is_string -W no-label_is_string
}

# models_with WIRING... prints the models that have any of the wirings.
models_with() {
	local model wiring

	for model in "${models[@]}"; do
		for wiring; do
			if [[ " ${wirings[$model]} " == *" $wiring "* ]]; then
				echo "$model"
				break
			fi
		done
	done
}

# entries VALUE MODEL... prints the entries of a firmware lookup table that give
# these models the value. The labels on the modules are in upper case.
entries() {
	local model

	for model in "${@:2}"; do
		printf '%s=%s,%s=%s,' "$model" "$1" "${model^^}" "$1"
	done
}

# raspberrypi OVERLAY WIRING... compiles an overlay for the models with these wirings.
raspberrypi() {
	local overlay=$1 model source names='' escape='' no_rs='' high=''
	local pin supplies=''

	for pin in {0..53}; do
		supplies+="$pin=regulator-vfd-$pin,"
	done
	for model in $(models_with "${@:2}"); do
		names+=$(entries "'${compatible[$model]}'" "$model")
		[[ ${wirings[$model]} != *parallel* ]] || escape+=$(entries @ "$model")
		[ -n "${rs[$model]}" ] || no_rs+=$(entries __dormant__ "$model")
		[ "${reset[$model]}" != high ] || high+=$(entries 0 "$model")
	done
	# A table's default has no key. It comes last, as it overwrites the key.
	source=$(preprocess "raspberrypi/$overlay.dtso" \
		"-DCOMPATIBLE_BY_MODEL=\"compatible{${names%,}}\"" \
		"-DNAME_BY_PIN=\"name{$supplies=regulator-vfd}\"" \
		"-DAWAKE_IF_ESCAPE=\"name{${escape//@/__overlay__}=__dormant__}\"" \
		"-DAWAKE_UNLESS_ESCAPE=\"name{${escape//@/__dormant__}=__overlay__}\"" \
		"-DAWAKE_IF_RS=\"name{$no_rs=__overlay__}\"" \
		"-DRESET_FLAGS_BY_MODEL=\"reset-gpios:8{$high=1}\"")
	compile "$out/raspberrypi/$overlay.dtbo" <<<"$source"
}

# Prints the BeagleBone wirings that are shipped for a model.
shipped() {
	local wiring

	for wiring in ${wirings[$1]}; do
		case $wiring in
		m68 | i80) echo "$wiring"-{4,8}bit ;;
		i2c) echo i2c-{27,3f} ;;
		parallel) [[ ${optional[$1]} == *busy* ]] && echo parallel{,-busy} || echo parallel ;;
		3wire | spi)
			if [[ ${optional[$1]} != *enable* ]]; then
				echo "$wiring"
			elif [[ ${switches[$1]} != *reverse* ]]; then
				echo "$wiring"{,-reset}{,-enable}
			else
				echo "$wiring"{,-reset}{,-enable}{,-reverse,-mirror}
			fi
			;;
		*) echo "$wiring" ;;
		esac
	done
}

# can_switch_supply MODEL WIRING fails where an SPI controller, which holds its
# chip select high, would feed an unbuffered module whose supply is off.
can_switch_supply() {
	[[ $2 != spi* || ${volts[$1]} = 5 ]]
}

# Most models differ only in their compatible, and the preprocessor is the slow part.
declare -A preprocessed

# beaglebone MODEL WIRING[-LINE...]
beaglebone() {
	local model=$1 defines=('-DMODEL="@compatible@"') allowed="${switches[$1]//,/ }"
	local pattern='^((m68|i80)-[48]bit|i2c-[23][[:xdigit:]]|parallel|3wire|spi|uart)(-.*)?$'
	local wiring lines line source key

	[[ " ${wirings[$model]} " == *" ${2%%-*} "* && $2 =~ $pattern ]] ||
		die "$model has no wiring '$2', but: $(shipped "$model" | xargs)"
	wiring=${BASH_REMATCH[1]}
	lines=${BASH_REMATCH[3]}
	source=${wiring%%-*}
	! can_switch_supply "$model" "$wiring" || allowed+=' power'

	case $source in
	m68 | i80 | parallel)
		source=parallel
		allowed="${optional[$model]//,/ } $allowed"
		[[ $wiring == m68* ]] || defines+=(-DWITH_WR)
		[[ $wiring == *4bit ]] || defines+=(-DWITH_8BIT)
		[ -z "${rs[$model]}" ] || defines+=(-DWITH_RS)
		[ "${reset[$model]}" != high ] || defines+=(-DRESET_IS_HIGH)
		;;
	3wire | spi) [[ ${optional[$model]} != *enable* ]] || allowed="reset enable $allowed" ;;
	i2c) defines+=("-DADDRESS=${wiring#i2c-}" "-DREG=0x${wiring#i2c-}") ;;
	esac

	for line in ${lines//-/ }; do
		[[ " $allowed " == *" $line "* ]] ||
			die "$model-$wiring has no line '$line', but: $(xargs <<<"$allowed")"
		defines+=("-DWITH_${line^^}")
	done
	key="$source ${defines[*]}"
	[ -n "${preprocessed[$key]:-}" ] ||
		preprocessed[$key]=$(preprocess "beaglebone/$source.dtso" -P "${defines[@]}")
	compile "$out/beaglebone/$model-$2.dtbo" \
		<<<"${preprocessed[$key]/@compatible@/${compatible[$model]}}"
}

mkdir -p "$out/raspberrypi" "$out/beaglebone"

for name; do
	# One model's name may be the start of another's.
	found=
	for model in "${models[@]}"; do
		[[ $name != "$model"-* || ${#model} -le ${#found} ]] || found=$model
	done
	[ -n "$found" ] || die "'$name' does not start with a model's name"
	beaglebone "$found" "${name#"$found"-}"
done

for model in "${models[@]}"; do
	for wiring in $(shipped "$model"); do
		beaglebone "$model" "$wiring"
		! can_switch_supply "$model" "$wiring" || beaglebone "$model" "$wiring-power"
	done
done

raspberrypi charvfd m68 i80 parallel
for wiring in i2c 3wire spi uart; do
	raspberrypi "charvfd-$wiring" "$wiring"
done
