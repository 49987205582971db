export { Slsqp } from './sqp/slsqp';
