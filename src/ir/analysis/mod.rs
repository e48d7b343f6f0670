//! Questions about the IR. Apart from pruning dead code, asking changes nothing.

pub mod backward;
pub mod changes;
pub mod constants;
pub mod contagion;
pub mod effects;
pub mod faults;
pub mod flow;
pub mod lengths;
pub mod members;
pub mod routes;
pub mod sole;
