//! A matrix of numbers: 0 and 1 for open and solid, or the cost of entering each cell.
//!
//! `tokens` splits a line, `extent` finds the matrix among the code or JSON around it, `rows` parses
//! it, `headers` drops sizes and labels, and `read` makes the level.

mod extent;
mod headers;
mod names;
mod read;
mod rows;
mod tokens;

use crate::level::{
    formats::interface::{Definition, Format, Precedence, Reader, StartAndGoals},
    text::ReadOption,
};

pub(super) const MATRIX: Format = Format(&Definition {
    name: "a matrix of 0 and 1",
    read_as: names::WALLS_NAMES,
    extension: "csv",
    owns_extension: false,
    start_and_goals: StartAndGoals::Picked,
    is_octile: false,
    reader: Some(READER),
    writer: None,
});

pub(super) const COSTS: Format = Format(&Definition {
    name: "a matrix of costs",
    read_as: names::COSTS_NAMES,
    writer: None,
    ..*MATRIX.0
});

const READER: Reader = Reader {
    name: "matrix",
    recognises_bytes: None,
    options: &[ReadOption::Invert],
    recognises: extent::recognises,
    precedence: Precedence::AnyNumbers,
    read: |source, options| read::read(source, options, MATRIX, COSTS),
    samples: &[
        b"0,1,0\n0,0,0\n",
        b"3 4\n0 0\nS 1 0 0\n0 1 0 1\n0 0 0 G\n",
        b"1119\n7091\n1112\n",
        b"maze = np.array([[0., 1., 0.], # top row\n    [0., 0., 0.]])\n",
        b"int maze[2][3] = {\n  {0, 1, 0}, /* top */\n  {0, 0, 0},\n};\n",
        b"{\"width\": 3, \"maze\": [[true, false, true], [false, false, false]]}",
        b";0;1;2\n0;1,5;0;2\n1;1;1;1\n",
        b"maze = [[0, 1, 0], [0, 0, 0]]\nstart = (0, 0)\n",
        b"[\"0101\", \"0001\"]",
    ],
};
