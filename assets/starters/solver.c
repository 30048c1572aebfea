/* A maze solver to build on. It runs in Path Discovery, under either set of rules, and in mms.
 *
 * It plans the shortest route as if every wall that it has not seen were open, and plans again when
 * a wall is in the way. Under contest rules it heads for the centre. Under discovery rules it is
 * not told where the goal is, so it heads for the nearest cell that it has not stood in.
 *
 * Standard output carries its requests, so print your own messages to standard error.
 */

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* No level reaches further than this from the start. Memory that is never touched costs nothing. */
enum { REACH = 2050 };

typedef struct {
    int x, y;
} Cell;

typedef struct {
    unsigned char walls; /* One bit for each direction. */
    bool is_visited;
    bool is_queued; /* This and the next are for the search. */
    unsigned char entered_by;
} Notes;

/* A direction is 0 to 3, clockwise from north. The start is (0, 0), facing north. */
static const char LETTERS[] = "nesw";
static const Cell STEPS[4] = {{0, 1}, {1, 0}, {0, -1}, {-1, 0}};

static Notes map[2 * REACH][2 * REACH];
static Cell here;
static int heading, visited_count;
static int width, height;                  /* Both are 0 under discovery rules. */
static unsigned char route[REACH * REACH]; /* Its first step is its last item. */
static int route_length;

/* Sends a request and returns its reply. The input closes when the run is over. */
static const char *ask(const char *request) {
    static char reply[64];
    puts(request);
    fflush(stdout); /* Without this, the request would wait in a buffer. */
    if (!fgets(reply, sizeof reply, stdin)) exit(0);
    reply[strcspn(reply, "\r\n")] = '\0';
    return reply;
}

static bool is_true(const char *request) { return strcmp(ask(request), "true") == 0; }

static Notes *notes(Cell cell) { return &map[cell.x + REACH][cell.y + REACH]; }

static bool has_wall(Cell cell, int side) { return notes(cell)->walls & (1 << side); }

static Cell neighbour(Cell cell, int direction) {
    return (Cell){cell.x + STEPS[direction].x, cell.y + STEPS[direction].y};
}

static bool is_inside(Cell cell) {
    return width == 0 || (cell.x >= 0 && cell.x < width && cell.y >= 0 && cell.y < height);
}

static bool is_target(Cell cell) {
    if (width == 0) return !notes(cell)->is_visited;
    return cell.x >= (width - 1) / 2 && cell.x <= width / 2 &&
           cell.y >= (height - 1) / 2 && cell.y <= height / 2;
}

static void sense_side(const char *request, int turn) {
    int side = (heading + turn) % 4;
    if (is_true(request) && !has_wall(here, side)) {
        notes(here)->walls |= 1 << side;
        notes(neighbour(here, side))->walls |= 1 << (side + 2) % 4;
        printf("setWall %d %d %c\n", here.x, here.y, LETTERS[side]);
    }
}

/* Notes the walls around this cell, and draws what is new. */
static void sense(void) {
    if (!notes(here)->is_visited) {
        notes(here)->is_visited = true;
        printf("setColor %d %d c\n", here.x, here.y);
        printf("setText %d %d %d\n", here.x, here.y, ++visited_count);
    }
    sense_side("wallFront", 0);
    sense_side("wallRight", 1);
    sense_side("wallLeft", 3);
}

/* Searches breadth first for the nearest target. The route is empty if there is none. */
static void plan(void) {
    /* Of equal routes, prefer the one that goes straight on. */
    static const int TURNS[4] = {0, 1, 3, 2};
    static Cell queue[REACH * REACH];
    int first = 0, count = 0;
    queue[count++] = here;
    notes(here)->is_queued = true;
    notes(here)->entered_by = heading;
    for (; first < count && !is_target(queue[first]); first++) {
        Cell cell = queue[first];
        for (int i = 0; i < 4; i++) {
            int side = (notes(cell)->entered_by + TURNS[i]) % 4;
            Cell beyond = neighbour(cell, side);
            if (!has_wall(cell, side) && is_inside(beyond) && !notes(beyond)->is_queued) {
                notes(beyond)->is_queued = true;
                notes(beyond)->entered_by = side;
                queue[count++] = beyond;
            }
        }
    }
    route_length = 0;
    for (Cell cell = first < count ? queue[first] : here; cell.x != here.x || cell.y != here.y;) {
        route[route_length++] = notes(cell)->entered_by;
        cell = neighbour(cell, (notes(cell)->entered_by + 2) % 4);
    }
    for (int i = 0; i < count; i++) notes(queue[i])->is_queued = false;
}

static void turn_toward(int direction) {
    bool is_left = direction == (heading + 3) % 4;
    ask(is_left ? "turnLeft" : "turnRight");
    heading = (heading + (is_left ? 3 : 1)) % 4;
}

static void move(void) {
    if (strcmp(ask("moveForward"), "crash") == 0) {
        fprintf(stderr, "Crashed in (%d, %d)\n", here.x, here.y);
        exit(1);
    }
    here = neighbour(here, heading);
}

int main(void) {
    /* Discovery rules answer `refused`, which reads as 0. */
    width = atoi(ask("mazeWidth"));
    height = atoi(ask("mazeHeight"));
    fputs(width == 0 ? "Exploring\n" : "Heading for the centre\n", stderr);
    while (true) {
        if (is_true("wasReset")) {
            ask("ackReset");
            fputs("Reset: back at the start\n", stderr);
            here = (Cell){0, 0};
            heading = route_length = 0;
        }
        sense();
        if (route_length == 0 || has_wall(here, route[route_length - 1])) {
            plan();
            if (route_length == 0) break;
            if (route_length > 1) {
                fprintf(stderr, "From (%d, %d), a new route of %d moves\n", here.x, here.y,
                        route_length);
            }
        }
        /* It senses after each turn too, so it never drives at a side that it has not seen. */
        if (route[route_length - 1] == heading) {
            move();
            route_length--;
        } else {
            turn_toward(route[route_length - 1]);
        }
    }
    fputs(is_target(here) ? "Reached the centre\n" : "Nowhere left to go\n", stderr);
    return 0;
}
