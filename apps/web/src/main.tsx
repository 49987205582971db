import { render } from 'preact';
import { App } from './app';
import { takeTokenFromAddress } from './server/token';

takeTokenFromAddress();
render(<App />, document.body);
