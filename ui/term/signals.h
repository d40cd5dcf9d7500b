/* Signals as bytes on a pipe, so that the main loop deals with them between frames. */
#ifndef UI_TERM_SIGNALS_H
#define UI_TERM_SIGNALS_H

/* Returns the descriptor to watch, or -1. */
int signals_catch(void);
void signals_release(void);

/* The next signal that came, or 0. */
int signals_next(void);

/* Takes the signal's default action: stops until continued, or ends the process. */
void signals_obey(int number);

/* Stops the whole job, make or a script included, as the terminal would. */
void signals_stop_job(int number);

#endif
