/* SPDX-License-Identifier: GPL-2.0 */
/* The command sets. "make generate" writes the rest of this file from the names in sets/. */
extern const struct sim_model sim_ba63_models[];
extern const struct sim_model sim_cig_models[];
extern const struct sim_model sim_escape_models[];
extern const struct sim_model sim_escpos_models[];
extern const struct sim_model sim_futaba_m_models[];
extern const struct sim_model sim_hd44780_models[];
extern const struct sim_model sim_logic_controls_models[];
extern const struct sim_model sim_matrix_orbital_models[];

#define SIM_SETS { \
	sim_ba63_models, \
	sim_cig_models, \
	sim_escape_models, \
	sim_escpos_models, \
	sim_futaba_m_models, \
	sim_hd44780_models, \
	sim_logic_controls_models, \
	sim_matrix_orbital_models, \
}
