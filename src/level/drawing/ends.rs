//! Supplies the start and the goal of a maze whose file does not mark them.

use std::collections::VecDeque;

use crate::{
    grid::{Cell, Direction, Grid},
    level::model::{Drawing, Goals, Level},
};

/// Where a level's start and goals came from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Ends {
    pub start: End,
    pub goal: End,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum End {
    /// The file marks it, or its format has a rule for it.
    #[default]
    Own,
    /// It is a gap in the maze's border.
    Gap,
    /// It was made up, as one end of a long route.
    Picked,
}

impl Ends {
    pub(in crate::level) const GAPS: Self = Self { start: End::Gap, goal: End::Gap };
    pub(in crate::level) const PICKED: Self = Self { start: End::Picked, goal: End::Picked };
}

/// Makes a level of the grid, and supplies the ends if there is no `start`. A start with no goal
/// stays so: such a level is for exploring. `None` if no cell is open.
pub(in crate::level) fn with_ends(
    drawing: Drawing,
    grid: Grid,
    start: Option<Cell>,
    goals: Goals,
) -> Option<(Level, Ends)> {
    let only_start = |start| Ends { start, goal: End::Own };
    let first_goal = goals.cells().next();
    let (start, goals, ends) = match (start, first_goal) {
        (Some(start), _) => (start, goals, Ends::default()),
        (None, None) => {
            if let Some([first, second]) = border_gaps(&grid).as_deref() {
                (*first, Goals::from_iter([*second]), Ends::GAPS)
            } else {
                let (start, goals) = pick_start_and_goal(&grid)?;
                (start, goals, Ends::PICKED)
            }
        }
        (None, Some(goal)) => match border_gaps(&grid).as_deref() {
            Some(&[first, second]) if goals.contains(first) != goals.contains(second) => {
                (if goals.contains(first) { second } else { first }, goals, only_start(End::Gap))
            }
            _ => (start_far_from(&grid, goal, &goals)?, goals, only_start(End::Picked)),
        },
    };
    Some((Level { goals, ..Level::new(drawing, grid, start) }, ends))
}

/// The middle of each gap in a border of solid cells, from the top and then from the left. `None`
/// if the border is too open to have been meant as one.
fn border_gaps(grid: &Grid) -> Option<Vec<Cell>> {
    let (right, bottom) = (grid.width() - 1, grid.height() - 1);
    if right < 2 || bottom < 2 {
        return None;
    }
    let mut ring: Vec<Cell> = ((0..right).map(|x| Cell::new(x, 0)))
        .chain((0..bottom).map(|y| Cell::new(right, y)))
        .chain((0..right).map(|x| Cell::new(right - x, bottom)))
        .chain((0..bottom).map(|y| Cell::new(0, bottom - y)))
        .collect();
    // The ring begins at a solid cell, so that no gap is cut in two.
    let first_solid = ring.iter().position(|&cell| grid.is_solid(cell))?;
    ring.rotate_left(first_solid);
    let gaps: Vec<&[Cell]> =
        ring.split(|&cell| grid.is_solid(cell)).filter(|gap| !gap.is_empty()).collect();
    let is_mostly_closed = gaps.iter().map(|gap| gap.len()).sum::<usize>() * 4 <= ring.len();
    let turns_corner = |gap: &&[Cell]| {
        gap.iter().any(|cell| cell.x != gap[0].x) && gap.iter().any(|cell| cell.y != gap[0].y)
    };
    let mut middles: Vec<Cell> = gaps.iter().map(|gap| gap[gap.len() / 2]).collect();
    middles.sort_by_key(|cell| (cell.y, cell.x));
    (is_mostly_closed && !gaps.iter().any(turns_corner)).then_some(middles)
}

/// The cell furthest from `goal`, or else any open cell that is no goal.
fn start_far_from(grid: &Grid, goal: Cell, goals: &Goals) -> Option<Cell> {
    let (_, furthest) = sweep(grid, goal, &mut vec![false; grid.cell_count()])?;
    let mut candidates = [furthest].into_iter().chain(grid.cells());
    candidates.find(|&cell| grid.is_open(cell) && !goals.contains(cell))
}

/// The two ends of a long route in the largest region. A region of one cell gets no goal.
pub(in crate::level) fn pick_start_and_goal(grid: &Grid) -> Option<(Cell, Goals)> {
    let mut seen = vec![false; grid.cell_count()];
    let regions = grid.cells().filter(|&cell| grid.is_open(cell));
    let (_, start) =
        regions.filter_map(|cell| sweep(grid, cell, &mut seen)).max_by_key(|&(size, _)| size)?;
    seen.fill(false);
    let (_, goal) = sweep(grid, start, &mut seen)?;
    Some((start, Goals::from_iter((goal != start).then_some(goal))))
}

/// Floods the region around `from`, unless it was seen before, and gives its size and its furthest
/// cell. A `Flood` would allocate the whole grid for each of up to millions of regions.
fn sweep(grid: &Grid, from: Cell, seen: &mut [bool]) -> Option<(usize, Cell)> {
    let mut is_new = |cell| !std::mem::replace(&mut seen[grid.index(cell)], true);
    let mut queue = is_new(from).then(|| VecDeque::from([from]))?;
    let (mut size, mut furthest) = (0, from);
    while let Some(cell) = queue.pop_front() {
        (size, furthest) = (size + 1, cell);
        let open_sides = Direction::SQUARE.into_iter().filter(|&side| grid.can_step(cell, side));
        queue.extend(open_sides.map(|side| cell.neighbour(side)).filter(|&next| is_new(next)));
    }
    Some((size, furthest))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn ends_of(rows: &str) -> (Cell, Vec<Cell>, Ends) {
        let rows: Vec<&str> = rows.split(' ').collect();
        let mut grid = Grid::new(rows[0].len() as i32, rows.len() as i32);
        let at = |cell: Cell| rows[cell.y as usize].as_bytes()[cell.x as usize];
        grid.cells().for_each(|cell| grid.set_solid(cell, at(cell) == b'#'));
        let goals = grid.cells().filter(|&cell| at(cell) == b'G').collect();
        let (level, ends) = with_ends(Drawing::Blocks, grid, None, goals).unwrap();
        (level.start, level.goals.cells().collect(), ends)
    }

    #[test]
    fn two_gaps_are_the_ends_with_the_upper_or_else_the_left_one_first() {
        let gaps = |(x, y), (u, v)| (Cell::new(x, y), vec![Cell::new(u, v)], Ends::GAPS);
        assert_eq!(ends_of("###.# #...# #.###"), gaps((3, 0), (1, 2)));
        assert_eq!(ends_of("##### ..... #####"), gaps((0, 1), (4, 1)));
        assert_eq!(ends_of("#...##### #.......# #######.#"), gaps((2, 0), (7, 2)));
    }

    #[test]
    fn a_border_with_another_count_of_gaps_or_none_at_all_gives_picked_ends() {
        for rows in [
            "##### #...# #####",
            "#.### #...# #####",
            "#.#.### #.....# #.#####",
            "..... #...# .....",
        ] {
            assert_eq!(ends_of(rows).2, Ends::PICKED, "{rows}");
        }
    }

    #[test]
    fn a_marked_goal_is_kept_and_only_the_start_is_supplied() {
        let only = |start| Ends { start, goal: End::Own };
        assert_eq!(
            ends_of("###G# #...# #.###"),
            (Cell::new(1, 2), vec![Cell::new(3, 0)], only(End::Gap))
        );
        assert_eq!(ends_of("G...."), (Cell::new(4, 0), vec![Cell::new(0, 0)], only(End::Picked)));
    }
}
