import { HTTP_INTERCEPTORS, provideHttpClient, withInterceptorsFromDi } from '@angular/common/http';
import { provideState, provideStore } from '@ngrx/store';
import { provideEffects } from '@ngrx/effects';
import { auth } from './state';
import { AuthEffects } from './auth.service';
import { JwtInterceptor } from './http';
export const appConfig = { providers: [provideStore(), provideState(auth), provideEffects(AuthEffects), provideHttpClient(withInterceptorsFromDi()), { provide: HTTP_INTERCEPTORS, useClass: JwtInterceptor, multi: true }] };
