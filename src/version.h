#ifndef SRC_VERSION_H
#define SRC_VERSION_H

/* The Makefile reads this line for the names of packages. */
#define PARTREE_VERSION "2.0.0"

#endif
