# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/charvfd-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Properties common to character vacuum fluorescent displays

maintainers:
  - The charvfd maintainers <maintainers@charvfd.example>

description:
  The compatible of a character VFD gives its size, timing and commands. The
  node's parent and the GPIO properties present give its wiring.

select: false

properties:
  default-brightness:
    description:
      Level at start-up, where 0 is dark. Without it, the brightest that needs
      no boost.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 240

  greeting:
    description:
      Text that shows until the first write, in place of the kernel's release. A
      line feed, or the two characters \n, starts the next row. "none" leaves
      the display blank.
    $ref: /schemas/types.yaml#/definitions/string

  label:
    description: A name that tells this display from the others.

  read-enable:
    description:
      The board can take the module's 5 V on the data lines, so the module may
      be read. Without it, R/W and RD are only held inactive.
    type: boolean

  settle-time-ns:
    description:
      Time that a line needs to reach its level, on top of the module's own
      timing. Slow level shifters and long cables need it.
    default: 0
    maximum: 100000

  vcc-supply:
    description: The module's supply.

additionalProperties: true
