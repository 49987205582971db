import { render } from 'preact';
import { App } from './app';
import { takeTokenFromAddress } from './server/token';

takeTokenFromAddress();
// A link that differs only by its token does not load the page again.
addEventListener('hashchange', () => takeTokenFromAddress() && location.reload());
render(<App />, document.body);
