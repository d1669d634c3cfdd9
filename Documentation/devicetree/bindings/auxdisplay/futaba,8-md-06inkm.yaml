# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/futaba,8-md-06inkm.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Futaba chip-in-glass character vacuum fluorescent displays

maintainers:
  - The charvfd maintainers <maintainers@charvfd.example>

description:
  One row of characters with its controller inside the tube, as sold on clock
  boards. It is only written to, from an SPI controller or from three GPIOs.

properties:
  compatible:
    description:
      A module that is not listed names itself first, and a listed relative
      second.
    minItems: 1
    maxItems: 2
    contains:
      enum:
        # models: cig
        - futaba,000fv959in
        - futaba,16-sd-13gink
        - futaba,8-md-06inkm

  reg:
    maxItems: 1

  spi-max-frequency:
    description: A rate above the tube's 500 kHz is taken as 500 kHz.

  # The driver sets SPI mode 3 whether or not the node asks for it. It reverses
  # the bits itself, as not every controller can.
  spi-cpha: true
  spi-cpol: true
  spi-3wire: true

  sck-gpios:
    description: CP, the clock.
    maxItems: 1

  mosi-gpios:
    description: DA, the data.
    maxItems: 1

  cs-gpios:
    description: Chip select, active low.
    maxItems: 1

  reset-gpios:
    description: Active low. Leave it out if the board does not wire it.
    maxItems: 1

  enable-gpios:
    description:
      Runs the board's converter for the filament and the high voltage. It is
      raised after vcc-supply and before the reset pulse, and lowered before
      vcc-supply.
    maxItems: 1

  futaba,mirrored-cells:
    description:
      Address 0 is the rightmost cell, as the 16-SD's datasheet draws it. Set
      this if text shows backwards.
    type: boolean

  futaba,reverse-cell-order:
    description: Address 0 is the leftmost cell, which is the default.
    type: boolean
    deprecated: true

  default-brightness: true
  greeting: true
  label: true
  settle-time-ns: true
  vcc-supply: true

required:
  - compatible

oneOf:
  - required: [sck-gpios]
  - required: [reg]

dependencies:
  sck-gpios: [mosi-gpios, cs-gpios]
  mosi-gpios: [sck-gpios]
  cs-gpios: [sck-gpios]
  spi-3wire: [reg]
  spi-cpha: [reg]
  spi-cpol: [reg]
  spi-max-frequency: [reg]

allOf:
  - $ref: charvfd-common.yaml#

  - properties:
      read-enable: false

  - if:
      required: [reg]
    then:
      $ref: /schemas/spi/spi-peripheral-props.yaml#

  - if:
      properties:
        compatible:
          contains:
            enum:
              # models: cig !may_be_mirrored
              - futaba,000fv959in
              - futaba,8-md-06inkm
    then:
      properties:
        futaba,mirrored-cells: false
        futaba,reverse-cell-order: false

  - not:
      required:
        - futaba,mirrored-cells
        - futaba,reverse-cell-order

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "futaba,8-md-06inkm";
            reg = <0>;
            reset-gpios = <&gpio 23 GPIO_ACTIVE_LOW>;
            enable-gpios = <&gpio 24 GPIO_ACTIVE_HIGH>;
        };
    };
