# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/futaba,na204sd01ac.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character vacuum fluorescent displays with a write strobe

maintainers:
  - The charvfd maintainers <maintainers@charvfd.example>

description:
  These modules take text, control codes and escape sequences as one stream of
  bytes, on an 8-bit bus with a write strobe. Some can be the child of a UART
  instead.

properties:
  compatible:
    description:
      A module that is not listed names itself first, and a listed relative
      second.
    minItems: 1
    maxItems: 2
    contains:
      enum:
        # models: parallel
        - futaba,m202sd01ha
        - futaba,m202sd01lj
        - futaba,m204sd01aa
        - futaba,na204sd01ac
        - newhaven,m0420sd-204mdar1-c
        - noritake,cu20045scpb-t23a
        - noritake,cu40026-tw200a
        - noritake,cu40026scpb-s26a
        - samsung,20s401da1

  data-gpios:
    description: D0 to D7.
    minItems: 8
    maxItems: 8

  wr-gpios:
    description: The write strobe, active low.
    maxItems: 1

  cs-gpios:
    description:
      Chip select, active low. Leave it out if the pin is tied low. Several
      lines stand for as many modules of this model, which share the other
      lines. Their labels get the suffixes -0, -1 and so on.
    minItems: 1
    maxItems: 8

  busy-gpios:
    description:
      BUSY, one line for each module. Without it, every byte is given the
      longest time that the module may take.
    minItems: 1
    maxItems: 8

  rs-gpios:
    description: A0.
    maxItems: 1

  rd-gpios:
    description:
      The read strobe, active low. Leave it out if the pin is tied high.
      With a switched vcc-supply it needs a pull-up, such as GPIO_PULL_UP.
    maxItems: 1

  reset-gpios:
    description: Active high.
    maxItems: 1

  current-speed:
    description: The baud rate that the module's jumpers select.
    $ref: /schemas/types.yaml#/definitions/uint32

  parity:
    description: The parity that the module's jumpers select.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [none, even, odd]

  default-brightness: true
  greeting: true
  label: true
  read-enable: true
  settle-time-ns: true
  vcc-supply: true

required:
  - compatible

dependencies:
  data-gpios: [wr-gpios]
  wr-gpios: [data-gpios]
  cs-gpios: [data-gpios]
  busy-gpios: [data-gpios]
  read-enable: [rd-gpios]

allOf:
  - $ref: charvfd-common.yaml#

  - if:
      required: [data-gpios]
    then:
      properties:
        current-speed: false
        parity: false
    else:
      $ref: /schemas/serial/serial-peripheral-props.yaml#
      properties:
        compatible:
          contains:
            enum:
              # models: parallel uart
              - futaba,m202sd01ha
              - futaba,m202sd01lj
              - futaba,m204sd01aa
              - newhaven,m0420sd-204mdar1-c
              - noritake,cu20045scpb-t23a
              - noritake,cu40026-tw200a
              - samsung,20s401da1

  - if:
      properties:
        compatible:
          contains:
            enum:
              # models: parallel a0
              - noritake,cu40026scpb-s26a
    then:
      required:
        - rs-gpios
    else:
      properties:
        rs-gpios: false
        rd-gpios: false
        reset-gpios: false

  # limits: parallel
  - if:
      properties:
        compatible:
          contains:
            enum:
              - newhaven,m0420sd-204mdar1-c
              - noritake,cu20045scpb-t23a
              - samsung,20s401da1
    then:
      properties:
        default-brightness:
          maximum: 4
        current-speed:
          enum: [300, 600, 1200, 2400, 4800, 9600, 19200]
          default: 19200
        parity:
          default: even
  - if:
      properties:
        compatible:
          contains:
            enum:
              - futaba,na204sd01ac
    then:
      properties:
        default-brightness:
          maximum: 4
  - if:
      properties:
        compatible:
          contains:
            enum:
              - noritake,cu40026scpb-s26a
    then:
      properties:
        default-brightness:
          maximum: 1
  - if:
      properties:
        compatible:
          contains:
            enum:
              - noritake,cu40026-tw200a
    then:
      properties:
        default-brightness:
          maximum: 4
        current-speed:
          enum: [600, 1200, 2400, 4800, 9600, 19200]
          default: 19200
        parity:
          default: even
  - if:
      properties:
        compatible:
          contains:
            enum:
              - futaba,m202sd01lj
    then:
      properties:
        default-brightness:
          maximum: 5
        current-speed:
          enum: [1200, 9600]
          default: 9600
        parity:
          default: none
  - if:
      properties:
        compatible:
          contains:
            enum:
              - futaba,m202sd01ha
    then:
      properties:
        default-brightness:
          maximum: 5
        current-speed:
          enum: [1200, 2400, 4800, 9600]
          default: 9600
        parity:
          default: none
  - if:
      properties:
        compatible:
          contains:
            enum:
              - futaba,m204sd01aa
    then:
      properties:
        default-brightness:
          maximum: 4
        current-speed:
          enum: [1200, 2400, 4800, 9600]
          default: 9600
        parity:
          default: none

  # As many BUSY lines as modules. A schema cannot compare two lengths.
  - if:
      required: [busy-gpios]
    then:
      anyOf:
        - properties:
            cs-gpios:
              maxItems: 1
            busy-gpios:
              maxItems: 1
        - properties:
            cs-gpios:
              minItems: 2
              maxItems: 2
            busy-gpios:
              minItems: 2
              maxItems: 2
          required: [cs-gpios]
        - properties:
            cs-gpios:
              minItems: 3
              maxItems: 3
            busy-gpios:
              minItems: 3
              maxItems: 3
          required: [cs-gpios]
        - properties:
            cs-gpios:
              minItems: 4
              maxItems: 4
            busy-gpios:
              minItems: 4
              maxItems: 4
          required: [cs-gpios]
        - properties:
            cs-gpios:
              minItems: 5
              maxItems: 5
            busy-gpios:
              minItems: 5
              maxItems: 5
          required: [cs-gpios]
        - properties:
            cs-gpios:
              minItems: 6
              maxItems: 6
            busy-gpios:
              minItems: 6
              maxItems: 6
          required: [cs-gpios]
        - properties:
            cs-gpios:
              minItems: 7
              maxItems: 7
            busy-gpios:
              minItems: 7
              maxItems: 7
          required: [cs-gpios]
        - properties:
            cs-gpios:
              minItems: 8
              maxItems: 8
            busy-gpios:
              minItems: 8
              maxItems: 8
          required: [cs-gpios]

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    vfd {
        compatible = "futaba,na204sd01ac";
        data-gpios = <&gpio 17 GPIO_ACTIVE_HIGH>,
                     <&gpio 27 GPIO_ACTIVE_HIGH>,
                     <&gpio 22 GPIO_ACTIVE_HIGH>,
                     <&gpio 5 GPIO_ACTIVE_HIGH>,
                     <&gpio 6 GPIO_ACTIVE_HIGH>,
                     <&gpio 13 GPIO_ACTIVE_HIGH>,
                     <&gpio 19 GPIO_ACTIVE_HIGH>,
                     <&gpio 26 GPIO_ACTIVE_HIGH>;
        wr-gpios = <&gpio 21 GPIO_ACTIVE_LOW>;
        busy-gpios = <&gpio 24 GPIO_ACTIVE_HIGH>;
    };

  - |
    serial {
        display {
            compatible = "newhaven,m0420sd-204mdar1-c";
            current-speed = <9600>;
            parity = "none";
        };
    };
